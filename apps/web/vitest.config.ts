import path from "node:path";
import { defineConfig } from "vitest/config";
import { writeCatalogs } from "./scripts/write-catalogs.ts";

writeCatalogs();

export default defineConfig({
  resolve: { alias: { "@": path.join(import.meta.dirname, "src") } },
  test: {
    include: ["src/**/*.test.{ts,tsx}"],
    environment: "happy-dom",
    environmentOptions: { happyDOM: { settings: { fetch: { disableSameOriginPolicy: true } } } },
    env: { TEST_LOCALE: "en" },
    // The first must run before React is loaded.
    setupFiles: ["src/testing/record-renders.ts", "src/testing/setup.ts"],
    // Failed requests are logged, also those that a test asked for.
    silent: "passed-only",
    // By default one core is left free, which would make these the last to finish.
    maxWorkers: "100%",
    testTimeout: 30_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
