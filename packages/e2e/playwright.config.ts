import { defineConfig } from "@playwright/test";
import { findProgram } from "./browser/fixtures/find-program.ts";

// A system's Chromium if there is one; otherwise Playwright's own (`pnpm exec playwright install chromium`).
// The headless shell comes first: a full Chromium also builds a window, with its toolbar, for each context.
const executablePath = findProgram("chromium-headless-shell", "chromium");

const isDeployment = Boolean(process.env.E2E_BASE_URL);

export default defineConfig({
  testDir: "browser",
  // Against a deployment, only the tests that need nothing but a browser.
  grep: isDeployment ? /@smoke/ : undefined,
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    locale: "en-US",
    reducedMotion: "reduce",
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    // A trial deployment has a certificate of its own making.
    ignoreHTTPSErrors: isDeployment,
    launchOptions: {
      executablePath,
      args: [
        "--host-resolver-rules=MAP *.test 127.0.0.1, MAP *.localhost 127.0.0.1",
        "--test-third-party-cookie-phaseout",
      ],
    },
  },
});
