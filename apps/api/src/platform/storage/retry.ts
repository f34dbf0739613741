import { setTimeout as delay } from "node:timers/promises";

/** One try. `signal` aborts when it has stalled, and calling `moved` puts that off. */
export type Attempt<Result> = (signal: AbortSignal, moved: () => void) => Promise<Result>;

type Policy = { stallMs: number; isPassing(error: unknown): boolean };

const maxTries = 4;
// Fewer, since somebody waits through each.
const maxStalls = 2;

/** Tries again after a stall or a passing failure, and in the end rejects with the last of them. */
export async function retry<Result>(
  attempt: Attempt<Result>,
  { stallMs, isPassing }: Policy,
): Promise<Result> {
  let stalls = 0;
  for (let tries = 1; ; tries++) {
    const controller = new AbortController();
    const stalled = Promise.withResolvers<never>();
    const timer = setTimeout(() => {
      stalls++;
      stalled.reject(new Error(`Nothing moved for ${Math.round(stallMs)} ms.`));
      controller.abort();
    }, stallMs);

    try {
      return await Promise.race([attempt(controller.signal, () => timer.refresh()), stalled.promise]);
    } catch (error) {
      if (tries === maxTries || stalls === maxStalls || !isPassing(error)) throw error;
    } finally {
      clearTimeout(timer);
    }
    // At random, so that those who failed together do not return together.
    await delay((1 + Math.random()) * 25 * 2 ** tries);
  }
}
