import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { findFreePort, isListening } from "@repo/postgres";
import { expect, onTestFinished } from "vitest";
import { createTestDatabase } from "./test-database.ts";

/** A real PgBouncer before a new database, until the test ends. Resolves to its URL. */
export async function startPgBouncer(settings: string[]): Promise<string> {
  const cleanup = new AsyncDisposableStack();
  onTestFinished(() => cleanup.disposeAsync());
  const url = new URL(await createTestDatabase(cleanup, { isMigrated: false }));
  const port = await findFreePort();

  const cwd = cleanup.use(await mkdtempDisposable(join(tmpdir(), "pgbouncer-"))).path;
  await chmod(cwd, 0o755);
  await writeFile(join(cwd, "users.txt"), `"${url.username}" "${url.password}"\n`);
  const ini = [
    "[databases]",
    `* = host=${url.hostname} port=${url.port}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = scram-sha-256",
    "auth_file = users.txt",
    ...(process.getuid?.() === 0 ? ["user = nobody"] : []),
    ...settings,
  ];
  await writeFile(join(cwd, "pgbouncer.ini"), `${ini.join("\n")}\n`);

  const env = { PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const pgbouncer = spawn("pgbouncer", ["--quiet", "pgbouncer.ini"], { cwd, env, stdio: "inherit" });
  await once(pgbouncer, "spawn");
  const ended = once(pgbouncer, "exit");
  cleanup.defer(async () => void (await Promise.all([ended, pgbouncer.kill("SIGKILL")])));
  await expect.poll(() => isListening(port)).toBe(true);

  url.port = String(port);
  return url.href;
}
