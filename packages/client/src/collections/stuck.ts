import { msg } from "@repo/models/language";
import { ApiError } from "../api-error.ts";
import type { QueuedChange } from "./queue.ts";
import { NotAnswered } from "./requests.ts";

type Send = (change: QueuedChange) => Promise<unknown>;

export type StuckWatchers = {
  /** Any request that shows whether the API is up. */
  probe: Send;
  onStuck(change: QueuedChange, since: string): void;
};

const stuckAfterMs = 5000;

const handBackAfterMs = 5 * 60_000;

export const givenUp = {
  code: "CONFLICT",
  message: msg("The server could not save this. Try again later."),
} as const;

/** A short wait for a rate limit is what any long queue meets. */
const mayBeItsOwnFault = ({ code, retryAfter = 0 }: ApiError): boolean =>
  ["NETWORK", "TIMEOUT", "UNAVAILABLE"].includes(code) ||
  (code === "RATE_LIMITED" && retryAfter * 1000 > stuckAfterMs);

/** These two end by themselves, when the limit has passed or the right API is back. */
const isWorthWaiting = (error: ApiError): boolean =>
  error.code === "RATE_LIMITED" || error instanceof NotAnswered;

/**
 * Tells a change that fails by itself, as with a rule that always times out, from an outage. In an outage all wait,
 * however long it takes. A change that is stuck must not hold up the rest, so in the end it is refused.
 */
export function watchForStuck({ send, probe, onStuck }: StuckWatchers & { send: Send }): Send {
  const failingSince = new WeakMap<QueuedChange, number>();

  async function isStuck(
    change: QueuedChange,
    triedAt: number,
    { retryAfter = 0 }: ApiError,
  ): Promise<boolean> {
    const since = failingSince.get(change) ?? triedAt;
    failingSince.set(change, since);
    if (Date.now() + retryAfter * 1000 - since < stuckAfterMs) return false;
    try {
      await probe(change);
      return true;
    } catch {
      failingSince.delete(change);
      return false;
    }
  }

  return async (change) => {
    const triedAt = Date.now();
    try {
      return await send(change);
    } catch (error) {
      if (error instanceof ApiError && mayBeItsOwnFault(error) && (await isStuck(change, triedAt, error))) {
        const { stuckSince = new Date().toISOString() } = change;
        if (Date.now() - Date.parse(stuckSince) > handBackAfterMs && !isWorthWaiting(error)) {
          throw new ApiError(givenUp.code, givenUp.message, { cause: error });
        }
        onStuck(change, stuckSince);
      }
      throw error;
    }
  };
}
