import { mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Api, createClient } from "@repo/client";
import { test as base, expect, newAccount } from "../fixtures/test.ts";
import type { Driver } from "./drivers/driver.ts";
import { startFirefox } from "./drivers/firefox.ts";
import { startWebKit } from "./drivers/webkit.ts";
import { createTab, type Tab } from "./tab.ts";

const engines = { firefox: startFirefox, webkit: startWebKit };

export type EngineOption = { engine: keyof typeof engines };

type WorkerFixtures = EngineOption & {
  driver: Driver;
  /** Someone who has signed in through the form. An engine's tests share them. */
  person: { api: Api; tab: Tab };
};

export const test = base.extend<{ lastLook: undefined }, WorkerFixtures>({
  engine: ["firefox", { option: true, scope: "worker" }],

  driver: [
    async ({ engine }, use) => {
      await using home = await mkdtempDisposable(join(tmpdir(), `${engine}-`));
      await using driver = await engines[engine](home.path);
      await use(driver);
    },
    { scope: "worker" },
  ],

  person: [
    async ({ driver, start }, use) => {
      const { webUrl, apiUrl } = await start.shared({});
      const account = newAccount("Ada");
      const { token } = await createClient({ url: apiUrl }).api.signUp(account);
      const tab = createTab(driver, webUrl);

      await tab.goto("/sign-in");
      // The form may show before its scripts have run.
      await tab.box("button[type=submit]:not([aria-disabled])");
      await tab.click("input[name=email]");
      await tab.type(account.email);
      await tab.click("input[name=password]");
      await tab.type(account.password);
      await tab.press("Enter");
      // Signing in leads on to a first page, and that navigation could cancel a test's own.
      await expect.poll(() => driver.evaluate("location.pathname")).not.toMatch(/^\/(sign-in|home)$/);
      await expectConnected(tab);

      await use({ api: createClient({ url: apiUrl, token }).api, tab });
    },
    { scope: "worker" },
  ],

  lastLook: [
    async ({ driver }, use, testInfo) => {
      await use(undefined);
      await writeFile(testInfo.outputPath("page.png"), await driver.screenshot(), "base64");
    },
    { auto: true },
  ],
});

/** Opens a signed-in page, and waits until it hears events. */
export async function visit(tab: Tab, path: string): Promise<void> {
  await tab.goto(path);
  await expectConnected(tab);
}

async function expectConnected(tab: Tab): Promise<void> {
  await expect.poll(() => tab.texts("[aria-label=Connection]")).toEqual(["Connected"]);
}

export { expect };
