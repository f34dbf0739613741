import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { isListening } from "@repo/postgres";

/** A program that listens on a port, and can be ended and started again. */
export type Service = AsyncDisposable & {
  port: number;
  /** All that it has printed, over every start. */
  output(): string;
  /** Resolves once it listens. */
  start(): Promise<void>;
  /** Freezes or thaws it. Its connections stay open, and nothing answers on them. */
  setFrozen(isFrozen: boolean): void;
  /** Resolves to its exit code. */
  stop(signal: "SIGTERM" | "SIGKILL"): Promise<number | null>;
};

type Program = { command: string; args: string[]; port: number; env?: Record<string, string> };

export function defineService({ command, args, port, env }: Program): Service {
  let child: ChildProcess | undefined;
  let output = "";

  const isRunning = (): boolean =>
    child?.pid !== undefined && child.exitCode === null && child.signalCode === null;

  async function start(): Promise<void> {
    // Only PATH is handed down, so that settings in the developer's shell cannot point it at real services.
    child = spawn(command, args, {
      env: { PATH: process.env.PATH, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => (output += chunk));
    await once(child, "spawn").catch((cause: unknown) => {
      throw new Error(`Could not run ${command}. Install it, and put it on the PATH.`, { cause });
    });
    while (!(await isListening(port))) {
      if (!isRunning()) throw new Error(`${command} ended while starting:\n${output}`);
      await delay(50);
    }
  }

  async function stop(signal: "SIGTERM" | "SIGKILL"): Promise<number | null> {
    if (child && isRunning()) await Promise.all([once(child, "exit"), child.kill(signal)]);
    return child?.exitCode ?? null;
  }

  return {
    port,
    output: () => output,
    start,
    stop,
    setFrozen: (isFrozen) => void child?.kill(isFrozen ? "SIGSTOP" : "SIGCONT"),
    [Symbol.asyncDispose]: async () => void (await stop("SIGKILL")),
  };
}
