import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["src/**/*.test.ts"], setupFiles: "@repo/testing/matchers", testTimeout: 120_000 },
});
