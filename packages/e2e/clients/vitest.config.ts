import { defineConfig } from "vitest/config";

// Apart from `pnpm test`, because these install packages and run other languages.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: ["@repo/api/testing/global-setup", "./install-packages.ts"],
    setupFiles: "@repo/testing/matchers",
    // The files share one project, and the caches in it.
    fileParallelism: false,
    testTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
