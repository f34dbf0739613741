import { type ChildProcess, spawn } from "node:child_process";
import { rm } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { openCluster } from "./cluster.ts";
import { type Lease, releaseLease, takeLease } from "./lease.ts";
import { preparePrograms } from "./programs.ts";
import { ensureServer, stopServer } from "./server.ts";

export type PostgresOptions = {
  /** Where the data is kept. By default a temporary folder, removed on stop. */
  dataDir?: string;
  /** By default a free one. A server that is already running on `dataDir` keeps its port. */
  port?: number;
};

export type Postgres = AsyncDisposable & {
  /** Connects as the superuser to the database "postgres". */
  url: string;
  /** Stops the server, unless another process is using the same `dataDir`. */
  stop(): Promise<void>;
  /** Ends the server at once, with no checkpoint, and keeps the data. */
  crash(): Promise<void>;
  /** Starts the server again on the same port, stopping it first if it is running. */
  restart(): Promise<void>;
};

/**
 * Starts a real Postgres on the loopback interface. It does not outlive this process, however that ends.
 *
 * @example
 * await using postgres = await startPostgres();
 * const url = await createDatabase(postgres.url, "shop");
 */
export async function startPostgres(options: PostgresOptions = {}): Promise<Postgres> {
  await using onFailure = new AsyncDisposableStack();
  const programs = await preparePrograms();
  onFailure.defer(() => rm(programs.scratch, { recursive: true, force: true }));

  const cluster = await openCluster(programs, options.dataDir ?? programs.scratch);
  const lease = await takeLease(cluster);
  const watchdog = startWatchdog(lease);
  onFailure.defer(async () => {
    await releaseLease(lease);
    watchdog.kill();
  });

  const port = await ensureServer(cluster, options.port);
  const cleanup = onFailure.move();
  return {
    url: `postgres://postgres:${cluster.password}@127.0.0.1:${port}/postgres`,
    stop: () => cleanup.disposeAsync(),
    crash: () => stopServer(cluster, "immediate"),
    async restart() {
      await stopServer(cluster, "fast");
      await ensureServer(cluster, port);
    },
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}

function startWatchdog(lease: Lease): ChildProcess {
  const watchdog = spawn(process.execPath, [fileURLToPath(new URL("watchdog.ts", import.meta.url))], {
    // In its own process group, so that it survives a signal to ours.
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    windowsHide: true,
  });
  watchdog.stdin.write(JSON.stringify(lease));
  watchdog.unref();
  return watchdog;
}
