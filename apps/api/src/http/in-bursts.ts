import { setTimeout as delay } from "node:timers/promises";
import type { MiddlewareHandler } from "hono";

const windowMs = 200;

/** So that a quiet server keeps nobody waiting. */
export const servedAtOnce = 5;

/**
 * For a route that every idle tab polls. Once it is busy, its requests wait up to 200 ms and run together: they then
 * share a query for their sessions, and the process wakes once for many.
 */
export function inBursts(): MiddlewareHandler {
  let current: { count: number; ended: Promise<void> } | undefined;

  async function endWindow(): Promise<void> {
    await delay(windowMs);
    current = undefined;
  }

  return async (_, next) => {
    current ??= { count: 0, ended: endWindow() };
    if (++current.count > servedAtOnce) await current.ended;
    await next();
  };
}
