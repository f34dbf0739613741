import { defineConfig } from "vitest/config";

// With `globals`, Testing Library unmounts after each test.
export default defineConfig({ test: { environment: "happy-dom", globals: true } });
