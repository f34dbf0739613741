import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts"],
    setupFiles: "@repo/testing/matchers",
    env: { TEST_LOCALE: "en" },
    testTimeout: 120_000,
  },
});
