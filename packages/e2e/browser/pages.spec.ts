import { inspect, inspectLoadingAndError } from "./fixtures/inspect.ts";
import { button, item, submit, visit } from "./fixtures/steps.ts";
import { expect, test } from "./fixtures/test.ts";

test.describe("every page is accessible and fits a phone", () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/ERR_FAILED/));

  test.describe("signed out", () => {
    test.use({ ownStack: { isDevelopment: true } });

    test("the ways in", async ({ newVisitor, allowErrors }) => {
      const page = await newVisitor();
      allowErrors(/status of 404.*no-such-page/);
      await inspectLoadingAndError(page, "session", "/sign-in", /users\/me/);

      for (const path of [
        "sign-in",
        "forgot-password",
        "reset-password?token=a",
        "no-such-page",
        "sign-in/phone",
      ]) {
        await page.goto(`/${path}`);
        await expect(page.getByRole("heading").first()).toBeVisible();
        await inspect(page, path.replace(/\W+/g, "-"));
      }
      await submit(page, { "Phone number": "+1 555 010 0199" }, "Send code");
      await expect(page.getByLabel("Code")).toBeVisible();
      await inspect(page, "phone-code");

      await page.goto("/sign-up");
      await submit(page, { Name: "Ada", Email: "ada@" }, "Create account");
      await inspect(page, "sign-up");
    });
  });

  test("people", async ({ ada: { page, name } }) => {
    await inspectLoadingAndError(page, "people", "/people", /v1\/users(\?|$)/);
    await visit(page, "/people");
    await page.getByLabel("Search people").fill(name);
    await expect(item(page, name)).toBeVisible();
    await inspect(page, "people");

    await page.getByLabel("Search people").fill("nobody at all");
    await expect(page.getByText("Nobody found")).toBeVisible();
    await inspect(page, "people-empty");
  });

  test("counter", async ({ ada: { page } }) => {
    await inspectLoadingAndError(page, "counter", "/counter", /v1\/counter/);
    await visit(page, "/counter");
    await button(page, "Account").click();
    await inspect(page, "counter-and-menu");
  });

  test("profile", async ({ ada: { page } }) => {
    await visit(page, "/profile");
    await inspect(page, "profile");
    await button(page, "Delete my account").click();
    await inspect(page, "profile-delete");
  });
});

test("the icon is also where browsers look for it unasked", async ({ ada }) => {
  await ada.page.goto("/counter");
  expect(await ada.page.evaluate(() => fetch("/favicon.ico").then((response) => response.status))).toBe(200);
});
