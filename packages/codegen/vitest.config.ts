import { defineConfig } from "vitest/config";

// Several tests run a whole generator.
export default defineConfig({ test: { testTimeout: 120_000 } });
