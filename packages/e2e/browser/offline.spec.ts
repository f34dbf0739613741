import { mkdtempDisposable } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import {
  expectKeptForOffline,
  failedNavigation,
  goOffline,
  withServiceWorker,
  writeChangedRelease,
} from "./fixtures/offline.ts";
import { button, expectImageLoaded, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, lostConnection, test } from "./fixtures/test.ts";

test.use({ ownStack: {} });
test.beforeEach(({ allowErrors }) => allowErrors(lostConnection, failedNavigation));

const listCaches = (page: Page): Promise<string[]> => page.evaluate(() => caches.keys());

test("offline, every page of the app opens and says so, though none was visited @full", async ({
  newPerson,
  stack,
}) => {
  const ada = await newPerson("Ada", withServiceWorker);
  const { page } = ada;
  const team = await createTeam(ada);
  await visit(page, "/profile");
  await expect(page.getByRole("navigation").getByRole("button", { name: team.name })).toBeVisible();
  await expectKeptForOffline(page);

  await test.step("it can be installed", async () => {
    const browser = await page.context().newCDPSession(page);
    const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
    // Every test's browser is a private window.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    const { name, icons } = JSON.parse((await browser.send("Page.getAppManifest")).data ?? "");
    await expect(page).toHaveTitle(`Profile · ${name}`);
    const picture = await (await page.request.get(icons[0].src)).body();
    expect(`${picture.readUInt32BE(16)}x${picture.readUInt32BE(20)}`).toBe(icons[0].sizes);
    // Left attached, it would tell each new page that it is online.
    await browser.detach();
  });

  await page.goto("/welcome");
  await visit(page, "/profile");
  await goOffline(page, stack);

  // The menu's script is loaded at the first press.
  await button(page, "Account").click();
  await page.getByRole("menuitemradio", { name: "Dark" }).click();
  await page.getByRole("navigation").getByRole("link", { name: "Team" }).click();
  await expect(page.getByRole("main")).toContainText(team.name);
  await page.reload();
  await expect(page.getByRole("main")).toContainText(team.name);
  await expect(page.getByRole("complementary", { name: "Connection problem" })).toContainText(
    "You are offline",
  );
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expectImageLoaded(page.getByRole("navigation").locator("img").first());

  await test.step("a page with the API's data is not kept, nor is anything of the user's", async () => {
    await page.goto("/welcome");
    await expect(page.getByText("This page needs a connection.")).toBeVisible();
    const kept = await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0] ?? "");
      const responses = await cache.matchAll();
      return Promise.all(
        responses.map(async (response) => ({ url: response.url, text: await response.text() })),
      );
    });
    expect(kept.length).toBeGreaterThan(10);
    const isPrivate = ({ url, text }: (typeof kept)[number]): boolean =>
      !url.startsWith(stack.webUrl) || url.includes("/api/") || text.includes(ada.username);
    expect(kept.filter(isPrivate).map(({ url }) => url)).toEqual([]);
  });

  await page.goto("/");
  await expect(button(page, "Account")).toBeVisible();
});

test("a deploy shows at the next load, and a tab from before it keeps working", async ({
  newPerson,
  stack,
  allowErrors,
}) => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "release-"));
  const { page: oldTab } = await newPerson("Ada", withServiceWorker);
  await visit(oldTab, "/profile");
  await expectKeptForOffline(oldTab);
  const [oldCache] = await listCaches(oldTab);

  await stack.stopWeb();
  await stack.startWeb(writeChangedRelease(folder.path, "Save profile", "Keep profile"));
  const takeover = await oldTab.evaluateHandle(() => ({
    done: new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve)),
  }));
  const page = await oldTab.context().newPage();
  await visit(page, "/profile");
  await expect(button(page, "Keep profile")).toBeVisible();
  // Under Playwright, though not in a browser by itself, a navigation that meets the takeover hangs.
  await takeover.evaluate(({ done }) => done.then(() => {}));
  await expectKeptForOffline(page);

  // Its menu's script is no longer on the server.
  await button(oldTab, "Account").click();
  await expect(oldTab.getByRole("menu")).toBeVisible();
  await oldTab.close();

  await stack.stopWeb();
  await page.reload();
  await expect(button(page, "Keep profile")).toBeVisible();
  await expect.poll(() => listCaches(page)).toEqual([expect.not.stringContaining(oldCache ?? "")]);

  await test.step("its copy also stands in for a proxy's error, and for an answer that never comes", async () => {
    allowErrors(/status of 502/);
    const proxy = createServer(
      (request, response) => request.url !== "/security" && response.writeHead(502).end(),
    );
    await using cleanup = new AsyncDisposableStack();
    cleanup.use(proxy.listen(Number(new URL(stack.webUrl).port), "127.0.0.1"));
    cleanup.defer(() => proxy.closeAllConnections());

    await visit(page, "/profile");
    await visit(page, "/security");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Security");
    await page.close();
  });
});
