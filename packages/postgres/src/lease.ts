import { randomUUID } from "node:crypto";
import { mkdir, readdir, rm, stat, writeFile } from "node:fs/promises";
import { uptime } from "node:os";
import path from "node:path";
import type { Cluster } from "./cluster.ts";
import { isAlive } from "./processes.ts";
import { stopServer } from "./server.ts";

/**
 * One process's claim on a cluster: a file named after the process. `pnpm dev` and `pnpm db:studio` share a
 * server this way, and whichever ends last stops it.
 */
export type Lease = { cluster: Cluster; file: string };

export async function takeLease(cluster: Cluster): Promise<Lease> {
  const file = path.join(cluster.dir, "..", "leases", `${process.pid}-${randomUUID()}`);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, "");
  return { cluster, file };
}

export async function releaseLease({ cluster, file }: Lease): Promise<void> {
  try {
    await rm(file, { force: true });
    if (!(await hasLiveLease(path.dirname(file)))) await stopServer(cluster, "fast");
  } finally {
    await rm(cluster.programs.scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function hasLiveLease(folder: string): Promise<boolean> {
  const bootedAt = Date.now() - uptime() * 1000;
  for (const name of await readdir(folder).catch(() => [])) {
    const file = path.join(folder, name);
    const takenAt = (await stat(file).catch(() => undefined))?.mtimeMs ?? 0;
    if (takenAt > bootedAt && isAlive(Number.parseInt(name, 10))) return true;
    await rm(file, { force: true });
  }
  return false;
}
