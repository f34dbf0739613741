import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "./src/testing/global-setup.ts",
    setupFiles: "@repo/testing/matchers",
    // Nothing here is global, so files can share one import of the server.
    isolate: false,
    // By default one core is left free, but these tests often wait, for Postgres or for a timer.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
