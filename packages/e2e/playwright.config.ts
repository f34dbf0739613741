import { defineConfig, type Project } from "@playwright/test";
import { findProgram } from "./browser/fixtures/find-program.ts";

const isDeployment = Boolean(process.env.E2E_BASE_URL);
const resolveLocally = "--host-resolver-rules=MAP *.test 127.0.0.1, MAP *.localhost 127.0.0.1";
const needsFull = /on two sites|@full/;

// Each takes a system's Chromium if there is one; otherwise Playwright's own (`pnpm exec playwright install chromium`).
// The headless shell is much quicker: a full Chromium builds a window, with its toolbar, for each context.
const quick: Project = {
  grepInvert: needsFull,
  use: {
    launchOptions: {
      executablePath: findProgram("chromium-headless-shell", "chromium"),
      args: [resolveLocally],
    },
  },
};

// Only a full Chromium can block third-party cookies, or judge whether an app can be installed.
const full: Project = {
  name: "full",
  grep: needsFull,
  use: {
    channel: "chromium",
    launchOptions: {
      executablePath: findProgram("chromium"),
      args: [resolveLocally, "--test-third-party-cookie-phaseout"],
    },
  },
};

export default defineConfig({
  testDir: "browser",
  // Against a deployment, only the tests that need nothing but a browser.
  grep: isDeployment ? /@smoke/ : undefined,
  projects: isDeployment ? [quick] : [quick, full],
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
  },
});
