import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { handOver, type Programs, runProgram } from "./programs.ts";

/** The files of one Postgres server, and the programs that work on them. */
export type Cluster = { dir: string; password: string; programs: Programs };

const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  // Tests run many servers, each with its own pool.
  "max_connections=300",
  "timezone=UTC",
];

// What counts as a letter comes from the system's locale. Under "C", trigram indexes skip all but ASCII.
const CHARACTER_TYPES = process.platform === "linux" ? "C.UTF-8" : "en_US.UTF-8";

/** Opens the cluster in `dataDir`, creating it on first use. */
export async function openCluster(programs: Programs, dataDir: string): Promise<Cluster> {
  const dir = path.resolve(dataDir, "cluster");
  if (!existsSync(dir)) await createCluster(programs, dir);
  return { dir, programs, password: await readFile(path.join(dir, "password"), "utf8") };
}

/** Works in a draft folder, so that an interrupted first start leaves no half-made cluster. */
async function createCluster(programs: Programs, dir: string): Promise<void> {
  await mkdir(path.dirname(dir), { recursive: true });
  const draft = await mkdtemp(`${dir}-draft-`);
  const password = randomBytes(24).toString("hex");
  const passwordFile = path.join(programs.scratch, "password");
  try {
    await writeFile(passwordFile, password, { mode: 0o600 });
    await handOver(programs, passwordFile);
    await handOver(programs, draft);
    await runProgram(programs, draft, [
      "initdb",
      "--username=postgres",
      `--pwfile=${passwordFile}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      `--lc-ctype=${CHARACTER_TYPES}`,
      ...SETTINGS.map((setting) => `--set=${setting}`),
    ]);
    await writeFile(path.join(draft, "password"), password, { mode: 0o600 });
    await handOver(programs, path.join(draft, "password"));
    await rename(draft, dir);
  } catch (error) {
    // If it exists after all, another process was creating it too and finished first.
    if (!existsSync(dir)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
