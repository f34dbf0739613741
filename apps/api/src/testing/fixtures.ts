import { test as base, onTestFinished, type TestAPI } from "vitest";
import { createTestServer, type TestServer } from "./test-server.ts";

/** A server with settings of its own, closed when the running test ends. */
export async function startServer(env?: Record<string, string>): Promise<TestServer> {
  const server = await createTestServer({ env });
  onTestFinished(() => server.close());
  return server;
}

/** @example test("counts", async ({ server }) => { const ada = await server.connectUser(); }); */
export const test: TestAPI<{ server: TestServer }> = base.extend<{ server: TestServer }>({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern.
  server: async ({}, use) => {
    await using server = await createTestServer();
    await use(server);
  },
});
