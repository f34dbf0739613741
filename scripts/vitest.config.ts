import { defineConfig } from "vitest/config";

// Most of these tests run programs, which takes a while on a busy machine.
export default defineConfig({ test: { testTimeout: 120_000 } });
