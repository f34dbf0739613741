import type { Rate } from "@repo/models";
import { msg, type Phrase } from "@repo/models/language";
import { AppError } from "../../core/app-error.ts";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { Config } from "../../env.ts";
import type { RedisConnections } from "../redis/redis.ts";

/** Counts one action by `who`, or `times` as many, and throws `RATE_LIMITED` if that is too many. */
export type Limit = (who: string, times?: number) => Promise<void>;

/** To count only failures, count each try and undo those that succeed: tries made at once cannot then slip by. */
export type UndoableLimit = Limit & { undo(who: string): Promise<void> };

/**
 * `actions` names the limit, and completes "Too many …". With `msg`, it is translated there.
 *
 * @example const limitPosts = createLimit(msg("posts"), { count: 1, seconds: 10, burst: 5 }); await limitPosts(userId);
 */
export type CreateLimit = (actions: string, rate: Rate) => UndoableLimit;

// A token bucket, kept as one number: the time at which it will be full again. The usual libraries
// count in fixed windows, which cannot express "so many a second, after a burst of so many".
const takeScript = `
  local time = redis.call("time")
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local fullAt = math.max(tonumber(redis.call("get", KEYS[1])) or 0, now) + ARGV[1]
  local waitMs = fullAt - now - ARGV[2]
  if waitMs <= 0 then redis.call("set", KEYS[1], fullAt, "px", math.max(fullAt - now, 1)) end
  return waitMs`;

/** The wait is rounded up, so that whoever waits this long gets through. */
function describeLimit(noun: string, seconds: number): Phrase {
  const actions: Phrase = (t) => t(noun);
  if (seconds < 60)
    return msg("Too many {actions}. Try again in {seconds, plural, one {# second} other {# seconds}}.", {
      actions,
      seconds,
    });
  if (seconds <= 5400)
    return msg("Too many {actions}. Try again in {minutes, plural, one {# minute} other {# minutes}}.", {
      actions,
      minutes: Math.ceil(seconds / 60),
    });
  return msg("Too many {actions}. Try again in {hours, plural, one {# hour} other {# hours}}.", {
    actions,
    hours: Math.ceil(seconds / 3600),
  });
}

/** Limits are shared through Redis when there is one. While it is away, each node counts by itself. */
export function createRateLimits(
  config: Config,
  redis: RedisConnections | undefined,
  lifecycle: Lifecycle,
): CreateLimit {
  if (config.RATE_LIMITS === "off") return () => Object.assign(async () => {}, { undo: async () => {} });
  const fullAtByKey = new Map<string, number>();

  redis?.tryAtStart(() => redis.commands.eval(takeScript, 1, `rate:${redis.appId}:start-check`, 1, 1000));
  lifecycle.every(60_000, () => {
    for (const [key, fullAt] of fullAtByKey) if (fullAt < Date.now()) fullAtByKey.delete(key);
  });

  function takeHere(key: string, costMs: number, capacityMs: number): number {
    const now = Date.now();
    const fullAt = Math.max(fullAtByKey.get(key) ?? 0, now) + costMs;
    const waitMs = fullAt - now - capacityMs;
    if (waitMs <= 0) fullAtByKey.set(key, fullAt);
    return waitMs;
  }

  return (actions, { count, seconds, burst }) => {
    const costMs = Math.ceil((seconds * 1000) / count);

    async function take(who: string, ms: number): Promise<number> {
      const args = [`rate:${redis?.appId}:${actions}:${who}`, ms, costMs * burst] as const;
      return (
        redis?.commands.eval(takeScript, 1, ...args).then(Number, () => takeHere(...args)) ??
        takeHere(...args)
      );
    }

    async function limit(who: string, times = 1): Promise<void> {
      const waitMs = await take(who, costMs * times);
      if (waitMs <= 0) return;
      const retryAfter = Math.ceil(waitMs / 1000);
      throw new AppError("RATE_LIMITED", describeLimit(actions, retryAfter), { retryAfter });
    }

    return Object.assign(limit, { undo: async (who: string) => void (await take(who, -costMs)) });
  };
}
