import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ApiError } from "../api-error.ts";
import { createScheduler } from "./scheduler.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(implementation) {
  const scheduler = createScheduler();
  const run = vi.fn(implementation);
  scheduler.start();
  return { scheduler, run, task: scheduler.createTask(run) };
}

async function runsAfter(ms, run) {
  await vi.advanceTimersByTimeAsync(ms);
  return run.mock.calls.length;
}

test("requests during a run share one more run, which waits for the first to end", async () => {
  const { run, task } = setUp(() => new Promise((resolve) => setTimeout(resolve, 100)));
  task.request();
  await runsAfter(0, run);

  task.request();
  task.runNow();

  expect([await runsAfter(99, run), await runsAfter(1000, run)]).toEqual([1, 2]);
});

test("a long backoff ends when the network is back", async () => {
  const { scheduler, run, task } = setUp(() => Promise.reject(new ApiError("NETWORK", "")));
  task.request();
  await runsAfter(300_000, run);
  run.mockReset().mockResolvedValue();

  scheduler.retryNow();

  expect(await runsAfter(0, run)).toBe(1);
});

test("a wait that the server asked for does not", async () => {
  const { scheduler, run, task } = setUp();
  run.mockRejectedValueOnce(new ApiError("RATE_LIMITED", "", { retryAfter: 5 }));
  task.request();
  await runsAfter(1000, run);

  scheduler.retryNow();

  expect([await runsAfter(3999, run), await runsAfter(1, run)]).toEqual([1, 2]);
});

test("a refusal is not retried", async () => {
  const { run, task } = setUp(() => Promise.reject(new ApiError("FORBIDDEN", "")));

  task.request();

  expect(await runsAfter(300_000, run)).toBe(1);
});

test("stopping leaves no timer, and starting again loses no request", async () => {
  const { scheduler, run, task } = setUp();
  task.request(100);

  scheduler.stop();
  expect(vi.getTimerCount()).toBe(0);
  scheduler.start();

  expect(await runsAfter(0, run)).toBe(1);
});
