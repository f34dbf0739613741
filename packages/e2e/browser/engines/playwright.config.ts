import { defineConfig } from "@playwright/test";
import type { EngineOption } from "./test.ts";

// Playwright only runs these tests. It cannot drive a system's Firefox or WebKit, so ./drivers does.
export default defineConfig<object, EngineOption>({
  testMatch: "*.engines.ts",
  outputDir: "../../test-results/engines",
  // One worker each, so that an engine's tests share a browser.
  projects: [
    { name: "firefox", use: { engine: "firefox" }, workers: 1 },
    { name: "webkit", use: { engine: "webkit" }, workers: 1 },
  ],
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
});
