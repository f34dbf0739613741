import { readFile, rm } from "node:fs/promises";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Cluster } from "./cluster.ts";
import { findFreePort, isListening } from "./ports.ts";
import { isAlive } from "./processes.ts";
import { runProgram } from "./programs.ts";

const LOG_FILE = "server.log";
const LOCK_FILE = "postmaster.pid";
const START_ATTEMPTS = 5;
const RETRY_MS = 200;
const SETTLE_TIMEOUT_MS = 60_000;

/** Starts the cluster's server unless it is running, and returns its port. */
export async function ensureServer(cluster: Cluster, port?: number): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    try {
      return (await findServer(cluster)) ?? (await startServer(cluster, port ?? (await findFreePort())));
    } catch (error) {
      // The port may just have been taken, or a killed server's workers may still be on their way out.
      if (attempt === START_ATTEMPTS) throw error;
      await setTimeout(RETRY_MS * attempt);
    }
  }
}

/** "fast" ends with a checkpoint. "immediate" is a crash: the next start replays the log. */
export async function stopServer(cluster: Cluster, mode: "fast" | "immediate"): Promise<void> {
  if (await findServer(cluster)) {
    await runProgram(cluster.programs, cluster.dir, ["pg_ctl", "stop", `--mode=${mode}`]);
  }
}

async function startServer({ programs, dir }: Cluster, port: number): Promise<number> {
  const logFile = path.join(dir, LOG_FILE);
  await rm(logFile, { force: true });
  try {
    await runProgram(programs, dir, ["pg_ctl", "start", `--log=${LOG_FILE}`, `--options=-p ${port}`]);
    return port;
  } catch (cause) {
    const log = await readFile(logFile, "utf8").catch(() => "");
    throw new Error(`Postgres did not start on port ${port}.\n${log}`, { cause });
  }
}

/** The port of the running server, if any. Waits for one that is starting or stopping to get there. */
async function findServer({ dir }: Cluster): Promise<number | undefined> {
  const lockFile = path.join(dir, LOCK_FILE);
  for (let waited = 0; waited < SETTLE_TIMEOUT_MS; waited += RETRY_MS) {
    const lock = await readFile(lockFile, "utf8").catch(() => undefined);
    if (lock === undefined) return undefined;

    const [pid, , , port, , , , status] = lock.split("\n").map((line) => line.trim());
    // The id alone proves nothing: since a hard kill or a reboot, it may have gone to another program.
    const isRunning = isAlive(Number(pid)) && (await isListening(Number(port)));
    if (isRunning && status === "ready") return Number(port);

    // A server that has just taken the lock is not listening yet, so look again before calling it stale.
    if (!isRunning && waited >= 5 * RETRY_MS) {
      await rm(lockFile, { force: true });
      return undefined;
    }
    await setTimeout(RETRY_MS);
  }
  throw new Error(`Postgres is stuck starting or stopping. See ${path.join(dir, LOG_FILE)}.`);
}
