import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Not `*.test.ts`, because `pnpm test` must pass without Redis.
    include: ["src/chat/cluster/*.cluster.ts"],
    setupFiles: "@repo/testing/matchers",
    fileParallelism: false,
    reporters: "verbose",
    testTimeout: 600_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
