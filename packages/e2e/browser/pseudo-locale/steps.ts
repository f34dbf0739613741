import { randomInt } from "node:crypto";
import { globSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { findCatalogsDir, toPseudo } from "@repo/locales";
import type { ErrorBody, Team } from "@repo/models";
import { pseudoLocale } from "@repo/models/language";
import type { StackOptions } from "../fixtures/stack.ts";
import * as inEnglish from "../fixtures/steps.ts";
import * as teams from "../fixtures/teams.ts";
import { test as base, expect, type Person } from "../fixtures/test.ts";
import { expectTranslated } from "./expect-translated.ts";

type Scope = Page | Locator;
type Values = Record<string, string>;

/** Apps that no other test shares, so that no room or person there has a Latin name. */
export const withoutLatinNames: StackOptions = { env: { MAX_UPLOAD_MB: "1" } };

export const tooLargeFile = {
  name: "Ημερολόγιο.txt",
  mimeType: "text/plain",
  buffer: Buffer.alloc(2 ** 20 + 1),
};

const greekNames: Values = { Ada: "Αθηνά", Ben: "Βασίλης" };

/** Like `unique`, whose suffix has Latin letters. */
export const numbered = (name: string): string => `${name} ${randomInt(1e5, 1e6)}`;

/** As in a clone where a product is being built. The template's own CI fails if its catalog lacks a feature. */
function hasFeaturesOfItsOwn(): boolean {
  const catalog = readFileSync(join(findCatalogsDir(), "template/es.po"), "utf8");
  return globSync("features/*/*-page.tsx", {
    cwd: join(import.meta.dirname, "../../../../apps/web/src"),
  }).some((file) => !catalog.includes(`/features/${basename(dirname(file))}/`));
}

/** Each browser and each account has the pseudo-locale, and people have Greek names. */
export const test = base.extend<{ onlyInTemplate: undefined }>({
  onlyInTemplate: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    ({}, use, info) => {
      info.skip(hasFeaturesOfItsOwn(), "These tests know only the template's pages");
      return use(undefined);
    },
    { auto: true },
  ],
  newVisitor: ({ newVisitor }, use) => use((options) => newVisitor({ locale: pseudoLocale, ...options })),
  newPerson: ({ newPerson }, use) =>
    use(async (firstName, options) => {
      const person = await newPerson(firstName, options);
      const name = numbered(greekNames[firstName] ?? "Χλόη");
      await person.api.updateMe({ name, locale: pseudoLocale });
      return { ...person, name };
    }),
});

export async function createTeam(...members: Parameters<typeof teams.createTeam>): Promise<Team> {
  const { id } = await teams.createTeam(...members);
  return members[0].api.updateTeam({ teamId: id, name: "Ομάδα σχεδιασμού" });
}

/** @example pseudo("Remove {name}", { name: ben.name }) */
export function pseudo(english: string, values: Values = {}): string {
  return toPseudo(english).replace(/\{(\w+)\}/g, (_, name: string) => `\u2068${values[name]}\u2069`);
}

// These take the English, as their namesakes in the fixtures do.

export function button(scope: Scope, english: string, values?: Values): Locator {
  return inEnglish.button(scope, pseudo(english, values));
}

export function field(scope: Scope, english: string): Locator {
  return scope.getByLabel(pseudo(english), { exact: true });
}

export function submit(scope: Scope, fields: Values, buttonName: string): Promise<void> {
  const translated = Object.entries(fields).map(([label, value]) => [pseudo(label), value]);
  return inEnglish.submit(scope, Object.fromEntries(translated), pseudo(buttonName));
}

export async function visit({ page }: Person, path: string): Promise<void> {
  await page.goto(path);
  await expect(field(page, "Connection")).toHaveText(pseudo("Connected"));
}

export function text(scope: Scope, english: string, values?: Values): Locator {
  return scope.getByText(pseudo(english, values)).filter({ visible: true }).first();
}

export function menuItem(page: Page, english: string): Locator {
  return page.getByRole("menu").getByText(pseudo(english), { exact: true });
}

export const topDialog = (page: Page): Locator => page.getByRole("dialog").last();

/** Waits until `sign` shows, and checks the page. */
export async function checkWith(sign: Locator, name: string): Promise<void> {
  await expect(sign).toBeVisible();
  await expectTranslated(sign.page(), name);
}

/** Opens a dialog, and checks it. `inside` may then look further, before it is closed. */
export async function checkDialog(
  opener: Locator,
  name: string,
  inside?: (dialog: Locator) => Promise<void>,
): Promise<void> {
  const dialogs = opener.page().getByRole("dialog");
  const dialog = dialogs.nth(await dialogs.count());
  await opener.click();
  await checkWith(dialog, name);
  await inside?.(dialog);
  await button(dialog, "Close").first().click();
  await expect(dialog).toBeHidden();
}

/** Leaves the menu open. */
export async function checkMenu(opener: Locator, name: string): Promise<void> {
  await opener.click();
  await checkWith(opener.page().getByRole("menu"), name);
}

/** Answers in the API's place, for a state that would otherwise need apps with other settings, or a long wait. */
export async function refuse(
  page: Page,
  request: RegExp,
  status: number,
  error: Pick<ErrorBody, "code" | "retryAfter">,
): Promise<void> {
  await page.route(request, (route) =>
    route.fulfill({
      status,
      headers: {
        "access-control-allow-origin": new URL(page.url()).origin,
        "access-control-allow-credentials": "true",
      },
      json: { ...error, message: "Αυτό δεν επιτρέπεται τώρα.", requestId: "1" },
    }),
  );
}
