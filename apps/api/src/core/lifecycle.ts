import type { Logger } from "./logger.ts";

type Task = () => unknown;

export type Lifecycle = {
  isStopping: boolean;
  /** Runs before the server accepts anything. */
  onStart(task: Task): void;
  /** Runs after the last request, in reverse order of registration. */
  onStop(task: Task): void;
  /** Repeats a task until the server stops. A failure is logged, and runs never overlap. */
  every(ms: number, task: Task): void;
  /** Starts a task that no caller waits for. A failure is logged, and stopping waits for it. */
  inBackground(task: Task): void;
  start(): Promise<void>;
  stop(): Promise<void>;
};

export function createLifecycle(log: Logger): Lifecycle {
  const startTasks: Task[] = [];
  const stopTasks: Task[] = [];
  const timers: NodeJS.Timeout[] = [];
  const running = new Set<Promise<unknown>>();

  function run(task: Task): Promise<unknown> {
    const promise = Promise.try(task)
      .catch((err) => log.warn({ err }, "A background task failed"))
      .finally(() => running.delete(promise));
    running.add(promise);
    return promise;
  }

  return {
    isStopping: false,
    onStart: (task) => void startTasks.push(task),
    onStop: (task) => void stopTasks.push(task),
    inBackground: (task) => void run(task),

    every(ms, task) {
      const timer = setTimeout(() => run(task).then(() => timers.includes(timer) && timer.refresh()), ms);
      timers.push(timer);
    },

    async start() {
      for (const task of startTasks) await task();
    },

    async stop() {
      for (const timer of timers.splice(0)) clearTimeout(timer);
      await Promise.all(running);
      for (const task of stopTasks.toReversed()) await run(task);
    },
  };
}
