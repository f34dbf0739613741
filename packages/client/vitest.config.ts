import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    setupFiles: ["@repo/testing/matchers"],
    restoreMocks: true,
    unstubGlobals: true,
    testTimeout: 30_000,
    expect: { poll: { timeout: 10_000, interval: 10 } },
  },
});
