import { ApiError } from "../api-error.ts";
import { backoffMs } from "../backoff.ts";

/** Background work that never overlaps itself, and is retried with backoff after a temporary failure. */
export type Task = {
  /** Makes sure that a run starts after this call. Requests that pile up share one run. */
  request(delayMs?: number): void;
  /** The same, but cuts short any wait. */
  runNow(): void;
};

/** While it is stopped its tasks hold no timer, and what is requested waits for `start`. */
export type Scheduler = { createTask(run: () => Promise<void>): Task; start(): void; stop(): void };

export function createScheduler(): Scheduler {
  const waiting = new Map<() => void, ReturnType<typeof setTimeout> | undefined>();
  let isStarted = false;

  function createTask(run: () => Promise<void>): Task {
    let isRunning = false;
    let rerunDelayMs: number | undefined;
    let failures = 0;

    function request(delayMs = 0): void {
      if (isRunning) rerunDelayMs = Math.min(delayMs, rerunDelayMs ?? Infinity);
      else if (waiting.has(execute)) return;
      else if (!isStarted) waiting.set(execute, undefined);
      else if (delayMs > 0) waiting.set(execute, setTimeout(execute, delayMs));
      // No timer, because browsers slow those down in hidden tabs.
      else void execute();
    }

    async function execute(): Promise<void> {
      waiting.delete(execute);
      isRunning = true;
      try {
        // Lets the requesting code finish first.
        await Promise.resolve();
        rerunDelayMs = undefined;
        await run();
        failures = 0;
      } catch (error) {
        if (!(error instanceof ApiError) || error.code === "CONTRACT_BREACH") console.error(error);
        else if (error.isTemporary) rerunDelayMs = backoffMs(++failures, error.retryAfter);
      }
      isRunning = false;
      if (rerunDelayMs !== undefined) request(rerunDelayMs);
    }

    function runNow(): void {
      clearTimeout(waiting.get(execute));
      waiting.delete(execute);
      request();
    }

    return { request, runNow };
  }

  return {
    createTask,
    start() {
      if (isStarted) return;
      isStarted = true;
      for (const execute of [...waiting.keys()]) execute();
    },
    stop() {
      isStarted = false;
      for (const timer of waiting.values()) clearTimeout(timer);
    },
  };
}
