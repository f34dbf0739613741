import type { Page } from "@playwright/test";
import { readCatalog } from "@repo/locales";
import { createTranslator, languages, pseudoLocale } from "@repo/models/language";
import {
  expectKeptForOffline,
  failedNavigation,
  goOffline,
  goOnline,
  withServiceWorker,
} from "./fixtures/offline.ts";
import { button, submit, visit } from "./fixtures/steps.ts";
import { expect, lostConnection, newAccount, test } from "./fixtures/test.ts";

test.skip(Object.keys(languages)[0] !== "en" || !languages.es, "These tests go between English and Spanish");

const es = createTranslator("es", readCatalog("es"));
const pseudo = createTranslator(pseudoLocale, readCatalog(pseudoLocale));

async function expectHeading(page: Page, locale: string, text: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(text);
  await expect(page.locator("html")).toHaveAttribute("lang", locale);
}

async function chooseInMenu(page: Page, menu: string, language: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole("menuitemradio", { name: language }).click();
}

test("the first HTML is in each visitor's own language, however their requests overlap", async ({
  newVisitor,
}) => {
  const { request } = await newVisitor();
  const visitors = [
    { headers: { "accept-language": "de, es-MX;q=0.9, en;q=0.8" }, tag: 'lang="es" dir="ltr"', t: es },
    { headers: { "accept-language": "de" }, tag: 'lang="en" dir="ltr"', t: createTranslator("en") },
    {
      headers: { "accept-language": "es", cookie: "locale=ar-XB" },
      tag: 'lang="ar-XB" dir="rtl"',
      t: pseudo,
    },
  ] as const;
  expect(es("Sign in")).not.toBe("Sign in");

  await Promise.all(
    Array.from({ length: 10 }, () => visitors)
      .flat()
      .map(async ({ headers, tag, t }) => {
        const html = await (await request.get("/sign-in", { headers })).text();
        expect(html).toContain(`<html ${tag}`);
        expect(html).toContain(`>${t("Password")}</label>`);
      }),
  );
});

test("a page loads its own language's catalog, and no other", async ({ newVisitor }) => {
  for (const [locale, catalogs] of [
    ["en-US", []],
    ["es-ES", ["es"]],
  ] as const) {
    const page = await newVisitor({ locale });
    const scripts: Promise<string>[] = [];
    page.on("response", (response) => {
      if (response.request().resourceType() === "script") scripts.push(response.text());
    });
    // A busy machine leaves the network idle before the page has started. It asks this once it has.
    await Promise.all([
      page.waitForRequest(/users\/me$/),
      page.goto("/sign-in", { waitUntil: "networkidle" }),
    ]);

    const code = (await Promise.all(scripts)).join();
    expect([es, pseudo].filter((t) => code.includes(t("Try again"))).map((t) => t.locale)).toEqual(catalogs);
  }
});

test("a choice before signing up shows at once, keeps what was typed, and becomes the account's", async ({
  newVisitor,
  stack,
}) => {
  const page = await newVisitor({ timezoneId: "America/Lima" });
  const { name, username, email, password } = newAccount("Carmen");
  await page.goto("/sign-up");
  await submit(page, { Name: name, Username: "x" }, "Create account");
  await expect(page.getByText("Must be at least 3 characters")).toBeVisible();

  await page.getByLabel("Language").selectOption("Español");

  await expect(page.getByText(es("Must be at least {min, number} characters", { min: 3 }))).toBeVisible();
  await expect(page.getByLabel(es("Name"), { exact: true })).toHaveValue(name);
  const rest = { [es("Username")]: username, [es("Email")]: email, [es("Password")]: password };
  await submit(page, rest, es("Create account"));
  await expect(button(page, es("Account"))).toBeVisible();
  await expect
    .poll(async () => (await page.request.get(`${stack.apiUrl}/api/v1/users/me`)).json())
    .toMatchObject({ locale: "es", timeZone: "America/Lima" });
});

test("the account's language wins over a browser's, and a change reaches the other device", async ({
  ada,
  newVisitor,
}) => {
  await visit(ada.page, "/profile");
  const other = await newVisitor({ locale: "es-ES" });
  await other.goto("/sign-in?next=/profile");
  await submit(other, { [es("Email")]: ada.email, [es("Password")]: ada.password }, es("Sign in"));
  await expectHeading(other, "en", "Profile");
  await expect(other.getByLabel("Connection", { exact: true })).toHaveText("Connected");
  await other.getByLabel("Status", { exact: true }).fill("Half written");

  await chooseInMenu(ada.page, "Account", "Español");

  for (const page of [ada.page, other]) await expectHeading(page, "es", es("Profile"));
  await expect(other.getByLabel(es("Status"), { exact: true })).toHaveValue("Half written");
  expect(await (await ada.page.reload())?.text()).toContain('<html lang="es"');
});

test.describe("offline", () => {
  test.use({ ownStack: {} });

  test("a choice shows at once, survives a reload, and reaches the account later", async ({
    newPerson,
    stack,
    allowErrors,
  }) => {
    allowErrors(lostConnection, failedNavigation);
    const { page, api } = await newPerson("Ada", withServiceWorker);
    await visit(page, "/profile");
    await expectKeptForOffline(page);
    await goOffline(page, stack);

    await chooseInMenu(page, "Account", "Español");
    await expectHeading(page, "es", es("Profile"));
    await page.goto("/no-copy-of-this");
    await expect(page.getByText(es("You are offline"))).toBeVisible();
    await page.goto("/profile");
    await expectHeading(page, "es", es("Profile"));
    expect((await api.getMe()).locale).toBe("en");

    await goOnline(page, stack);
    await expect.poll(async () => (await api.getMe()).locale).toBe("es");
    await page.reload();
    await expectHeading(page, "es", es("Profile"));
  });
});
