import { defineConfig } from "vitest/config";

// The proofs install and run whole projects, one at a time.
export default defineConfig({ test: { testTimeout: 900_000, hookTimeout: 300_000, fileParallelism: false } });
