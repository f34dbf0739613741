import { buildAuthOptions } from "@repo/testing";
import { afterEach, expect, test, vi } from "vitest";
import { serverApi } from "@/server/request.ts";

vi.mock("next/headers", () => ({
  headers: async () => new Headers({ "x-forwarded-for": "192.0.2.7" }),
  cookies: async () => new Map(),
}));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  ["http://api:4000", "http://api:4000", "192.0.2.7"],
  ["", "https://app.example.test", null],
])("with API_INTERNAL_URL=%j, the server asks %s, on behalf of %s", async (setting, origin, visitor) => {
  vi.stubEnv("API_URL", "https://app.example.test");
  vi.stubEnv("API_INTERNAL_URL", setting);
  const sent = vi.spyOn(globalThis, "fetch").mockResolvedValue(Response.json(buildAuthOptions()));

  await (await serverApi()).getAuthOptions();

  const [[url, { headers }]] = sent.mock.calls;
  expect([url, headers.get("x-forwarded-for")]).toEqual([`${origin}/api/auth/options`, visitor]);
});
