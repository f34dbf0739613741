import { rates } from "@repo/models";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServerWith } from "../../testing/platform-server.ts";
import { request } from "../../testing/wire.ts";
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
  await expect(limit("ada")).rejects.toThrow("Too many knocks. Try again in 1 second.");
  expect(await allowedOf(1, "ben")).toBe(1);

  vi.advanceTimersByTime(1000);
  expect(await allowedOf(60, "ada")).toBe(10);
  vi.advanceTimersByTime(3600_000);
  expect(await allowedOf(60, "ada")).toBe(50);
});

test("every public route has a limit of its own for each address", async () => {
  const server = await startServerWith(
    ({ plainRoutes }) => ({ route: plainRoutes.get("/plain", (c) => c.text("Hello")) }),
    { env: { RATE_LIMITS: "on", TRUST_PROXY: "1" } },
  );
  // So that no room comes back while the requests are made.
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { burst } = rates.publicRequestsPerAddress;

  for (const route of ["POST /api/v1/team-invites/preview", "GET /plain", "GET /docs/style.css"]) {
    const statusFrom = async (address) => {
      const response = await request(server, route, { headers: { "x-forwarded-for": address } });
      await response.arrayBuffer();
      return response.status;
    };
    const statuses = [];
    while (statuses.length <= burst) statuses.push(await statusFrom("192.0.2.1"));

    expect(statuses.indexOf(429), route).toBe(burst);
    expect(await statusFrom("192.0.2.2")).not.toBe(429);
  }
});
