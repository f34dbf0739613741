import { inspect, inspectLoadingAndError } from "./fixtures/inspect.ts";
import { button, submit, visit } from "./fixtures/steps.ts";
import { expect, test } from "./fixtures/test.ts";

test.describe("every page is accessible and fits a phone", () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/ERR_FAILED/));

  test.describe("signed out", () => {
    test.use({ ownStack: { isDevelopment: true } });

    test("the ways in", async ({ newVisitor, allowErrors }) => {
      const page = await newVisitor();
      allowErrors(/status of 404.*no-such-page/, /status of 422.*reset-password/);
      await inspectLoadingAndError(page, "session", "/profile", /users\/me/);

      for (const path of [
        "sign-in",
        "forgot-password",
        "reset-password?token=a",
        "no-such-page",
        "offline",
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

  test("profile", async ({ ada: { page } }) => {
    await visit(page, "/profile");
    await inspect(page, "profile");
    await button(page, "Account").click();
    await inspect(page, "profile-and-menu");
    await page.keyboard.press("Escape");
    await button(page, "Delete my account").click();
    await inspect(page, "profile-delete");
  });
});

test("the icon is also where browsers look for it unasked", async ({ ada }) => {
  await ada.page.goto("/profile");
  expect(await ada.page.evaluate(() => fetch("/favicon.ico").then((response) => response.status))).toBe(200);
});
