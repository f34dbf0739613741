import { globSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { pseudoLocale } from "@repo/models/language";
import { everyWayIn } from "../accounts/steps.ts";
import { phone } from "../fixtures/inspect.ts";
import { expect, lostConnection } from "../fixtures/test.ts";
import { expectTranslated } from "./expect-translated.ts";
import {
  button,
  checkDialog,
  checkMenu,
  checkWith,
  createTeam,
  menuItem,
  pseudo,
  test,
  text,
  visit,
  withoutLatinNames,
} from "./steps.ts";

/** By its path, some words that each page shows once it has loaded. */
const signedOutPages = {
  "/forgot-password": "Reset your password",
  "/from-provider": "Could not finish signing in",
  "/invite": "This invite no longer works",
  "/offline": "You are offline",
  "/reset-password": "This link is incomplete",
  "/sign-in": "Or try a demo account",
  "/sign-in/phone": "Send code",
  "/sign-up": "Continue with phone",
  "/verify-email": "This link is incomplete",
  "/welcome": "Anyone can create an account.",
};

const signedInPages = {
  "/": "No chats yet",
  "/board-tasks": "No tasks",
  "/board-tasks/archive": "No tasks here",
  "/chat": "No chats yet",
  "/counter": "One number, shared by everyone.",
  "/home": "No chats yet",
  "/integrations": "No API keys yet.",
  "/people": "Edit profile",
  "/profile": "About you",
  "/rooms": "New room",
  "/security": "This device",
  "/team": "(you)",
};

async function checkPages(page: Page, pages: Record<string, string>): Promise<void> {
  for (const [path, words] of Object.entries(pages)) {
    await page.goto(path);
    await checkWith(text(page, words), `page${path.replaceAll("/", "-")}`);
  }
}

test("no page is left out of these tests", () => {
  const files = globSync("**/page.tsx", { cwd: join(import.meta.dirname, "../../../../apps/web/src/app") });
  // Neither a (group) nor an [[...optional]] folder is a part of the path.
  const paths = files.map(
    (file) =>
      `/${file
        .split(/[/\\]/)
        .filter((part) => !/^(\(|\[\[|page\.tsx)/.test(part))
        .join("/")}`,
  );
  expect(Object.keys({ ...signedOutPages, ...signedInPages }).sort()).toEqual(paths.sort());
});

test.describe("signed out", () => {
  test.use({ sharedStack: everyWayIn });

  test("every page is translated, and so is the manifest", async ({ newVisitor, allowErrors }) => {
    allowErrors(/status of 404.*no-such-page/);
    const page = await newVisitor();
    await checkPages(page, { ...signedOutPages, "/no-such-page": "Page not found" });

    const manifest = await page.evaluate(async () => (await fetch("/manifest.webmanifest")).json());
    const description = pseudo("Work with your team, online or offline.");
    expect(manifest).toMatchObject({ lang: pseudoLocale, dir: "rtl", description });
  });
});

test.describe("signed in", () => {
  test.use({ sharedStack: withoutLatinNames });

  test("every page is translated", async ({ ada }) => {
    await createTeam(ada);
    await checkPages(ada.page, signedInPages);
  });

  test("the shell is translated, and its navigation is on the right", async ({ ada, allowErrors }) => {
    allowErrors(lostConnection);
    const { page } = ada;
    await visit(ada, "/profile");
    const leftOf = async (part: Locator): Promise<number> => (await part.boundingBox())?.x ?? Number.NaN;
    expect(await leftOf(page.getByRole("navigation"))).toBeGreaterThan(await leftOf(page.getByRole("main")));

    await checkDialog(button(page, "Delete my account"), "delete-account");
    await checkMenu(button(page, "Account"), "account-menu");
    await page.route(/auth\/methods/, (route) => route.abort());
    await menuItem(page, "Security").click();
    await checkWith(button(page, "Try again"), "failed-to-load");

    await page.context().setOffline(true);
    await checkWith(button(page, "Retry now"), "connection-banner");
    await page.setViewportSize(phone);
    await checkMenu(button(page, "More"), "more-menu");
  });

  test("a page that breaks, and a server that does not answer", async ({ ada, allowErrors }) => {
    allowErrors(lostConnection, /Planted/);
    const { page } = ada;
    await page.addInitScript(() => {
      Date.prototype.toLocaleString = () => {
        throw new Error("Planted");
      };
    });
    await page.route(/users\/me$/, (route) => route.abort());
    await page.goto("/security");
    await checkWith(text(page, "Cannot reach the server"), "unreachable");

    await page.unrouteAll();
    await page.reload();
    await checkWith(text(page, "This page stopped working"), "error-screen");
  });

  test("the check notices English, and what is too wide", async ({ newVisitor }) => {
    const page = await newVisitor();
    await page.goto("/sign-in");
    await checkWith(button(page, "Use a passkey"), "before-planting");

    for (const [html, complaint] of [
      [`<p>${pseudo("Saved")} today</p>`, "today"],
      ['<p class="sr-only">Unread</p>', "Unread"],
      ['<input aria-label="Search" />', "Search"],
      ['<hr style="width: 400px" />', "too wide"],
    ] as const) {
      await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), html);
      await expect(expectTranslated(page, "planted")).rejects.toThrow(complaint);
      await page.evaluate(() => document.body.lastElementChild?.remove());
    }
  });
});
