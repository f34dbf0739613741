import { ApiError } from "../api-error.ts";
import { backoffMs } from "../backoff.ts";

/** Background work that never overlaps itself, and is retried with backoff after a temporary failure. */
export type Task = {
  /** Makes sure that a run starts after this call. Requests that pile up share one run. */
  request(delayMs?: number): void;
  /** The same, but cuts short any wait except one that the server asked for. */
  runNow(): void;
};

export type Scheduler = {
  createTask(run: () => Promise<void>): Task;
  /** Runs every task that is waiting, for when the network has come back. */
  retryNow(): void;
  isStarted(): boolean;
  start(): void;
  /** Leaves no timer behind. What is requested from now on waits for `start`. */
  stop(): void;
};

export function createScheduler(): Scheduler {
  const waiting = new Map<Task, ReturnType<typeof setTimeout> | undefined>();
  let isStarted = false;

  function createTask(run: () => Promise<void>): Task {
    const task: Task = { request, runNow };
    let isRunning = false;
    let rerunDelayMs: number | undefined;
    let failures = 0;
    let retryAt = 0;

    function request(delayMs = 0): void {
      if (isRunning) rerunDelayMs = Math.min(delayMs, rerunDelayMs ?? Infinity);
      else if (waiting.has(task)) return;
      else if (!isStarted) waiting.set(task, undefined);
      else if (delayMs > 0) waiting.set(task, setTimeout(execute, delayMs));
      // No timer, because browsers slow those down in hidden tabs.
      else void execute();
    }

    function runNow(): void {
      clearTimeout(waiting.get(task));
      waiting.delete(task);
      failures = 0;
      request(retryAt - performance.now());
    }

    async function execute(): Promise<void> {
      waiting.delete(task);
      isRunning = true;
      try {
        // Lets the requesting code finish first.
        await Promise.resolve();
        rerunDelayMs = undefined;
        await run();
        failures = 0;
      } catch (error) {
        onFailure(error);
      }
      isRunning = false;
      if (rerunDelayMs !== undefined) request(rerunDelayMs);
    }

    // A refusal is the task's to show. Anything else that cannot be retried is a bug on one end.
    function onFailure(error: unknown): void {
      if (!(error instanceof ApiError) || error.code === "CONTRACT_BREACH") {
        console.error(error);
      } else if (error.isTemporary) {
        rerunDelayMs = backoffMs(++failures, error.retryAfter);
        retryAt = performance.now() + (error.retryAfter ?? 0) * 1000;
      }
    }

    return task;
  }

  function retryNow(): void {
    for (const task of [...waiting.keys()]) task.runNow();
  }

  return {
    createTask,
    retryNow,
    isStarted: () => isStarted,
    start() {
      isStarted = true;
      retryNow();
    },
    stop() {
      isStarted = false;
      for (const timer of waiting.values()) clearTimeout(timer);
    },
  };
}
