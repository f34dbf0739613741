import { AppError } from "../core/app-error.ts";

/** Gives up a turn. */
export type Leave = () => void;

/**
 * A transaction that waits for a lock keeps its connection, so a crowd behind one lock would use up the pool and
 * stall everyone. The crowd waits here instead. A key is the id of what is locked, such as a team.
 */
export type Turns = {
  isBusy(key: string): boolean;
  /** Takes a turn at once, also where it is busy. */
  enter(key: string): Leave;
  /** Waits for a turn, in order of arrival. Rejects with `UNAVAILABLE` if none comes in time. */
  wait(key: string): Promise<Leave>;
};

type Line = { inside: number; waiting: Set<() => void> };

/** One for each key is always let in. In all, `maxBehind` more may wait in Postgres, to follow without a pause. */
export function createTurns(maxBehind: number, timeoutMs: number): Turns {
  const lines = new Map<string, Line>();
  let inside = 0;

  const hasRoomBehind = (): boolean => inside - lines.size < maxBehind;

  function isBusy(key: string): boolean {
    const line = lines.get(key);
    return line !== undefined && (line.waiting.size > 0 || !hasRoomBehind());
  }

  function enter(key: string): Leave {
    const line = lines.get(key) ?? { inside: 0, waiting: new Set() };
    lines.set(key, line);
    line.inside += 1;
    inside += 1;

    return () => {
      line.inside -= 1;
      inside -= 1;
      const [admitNext] = line.waiting;
      if (line.inside === 0 || hasRoomBehind()) admitNext?.();
      if (line.inside === 0) lines.delete(key);
    };
  }

  async function wait(key: string): Promise<Leave> {
    const waiting = lines.get(key)?.waiting;
    if (!waiting || !isBusy(key)) return enter(key);

    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        waiting.delete(admit);
        reject(new AppError("UNAVAILABLE", "Another change is taking long. Try again.", { retryAfter: 1 }));
      }, timeoutMs);
      const admit = (): void => {
        waiting.delete(admit);
        clearTimeout(timer);
        resolve(enter(key));
      };
      waiting.add(admit);
    });
  }

  return { isBusy, enter, wait };
}
