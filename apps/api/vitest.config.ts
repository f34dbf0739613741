import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "./src/testing/global-setup.ts",
    setupFiles: "@repo/testing/matchers",
    env: { TEST_LOCALE: "en" },
    // Nothing here is global, so files can share one import of the server.
    isolate: false,
    // By default one core is left free, but these tests mostly wait for Postgres.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
