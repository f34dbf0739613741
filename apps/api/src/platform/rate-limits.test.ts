import { expect, onTestFinished, test, vi } from "vitest";
import { createRateLimits } from "./rate-limits.ts";

test("a limit allows a burst, then its rate, to each caller", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const createLimit = createRateLimits({ RATE_LIMITS: "on" }, undefined, { every() {} });
  const limit = createLimit("knocks", { count: 10, seconds: 1, burst: 50 });
  const allowedOf = async (tries, who) =>
    (await Promise.allSettled(Array.from({ length: tries }, () => limit(who)))).filter((r) => !r.reason)
      .length;

  expect(await allowedOf(60, "ada")).toBe(50);
  await expect(limit("ada")).rejects.toThrow("Too many knocks. The limit is 10 a second, in bursts of 50.");
  expect(await allowedOf(1, "ben")).toBe(1);

  vi.advanceTimersByTime(1000);
  expect(await allowedOf(60, "ada")).toBe(10);
  vi.advanceTimersByTime(3600_000);
  expect(await allowedOf(60, "ada")).toBe(50);
});
