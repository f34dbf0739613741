import { button, expectConnected, signIn, signOut, signUp, submit, tabTo, visit } from "./fixtures/steps.ts";
import { expect, lostConnection, newAccount, test } from "./fixtures/test.ts";

test("someone signs up, and a change in one tab shows in another @smoke", async ({ newVisitor }) => {
  const page = await newVisitor();
  await signUp(page, newAccount("Ada"));
  const tab = await page.context().newPage();
  await Promise.all([visit(page, "/profile"), visit(tab, "/profile")]);

  await submit(page, { Name: "Ada Renamed" }, "Save profile");

  await button(tab, "Account").click();
  await expect(tab.getByRole("menu")).toContainText("Ada Renamed");
});

test("a banner says why the connection is down, until it is back", async ({
  ada: { page },
  stack,
  allowErrors,
}) => {
  allowErrors(lostConnection);
  const banner = page.getByRole("complementary", { name: "Connection problem" });
  await visit(page, "/profile");

  await page.context().setOffline(true);
  await expect(banner).toContainText("You are offline");
  await page.context().setOffline(false);
  await expectConnected(page);

  await stack.stopApi();
  await expect(banner).toContainText("Reconnecting");
  await button(banner, "Retry now").click();
  await stack.startApi();
  await expectConnected(page);
  await expect(banner).toBeHidden();
});

test("the menu, the theme and a dialog work by keyboard", async ({ ada: { page } }) => {
  await visit(page, "/profile");

  await tabTo(button(page, "Account"));
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("menuitemradio", { name: "Dark" }), "d");
  await page.keyboard.press("Enter");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(23, 25, 34)");
  await expect(button(page, "Account")).toBeFocused();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(23, 25, 34)");

  await tabTo(button(page, "Delete my account"));
  await page.keyboard.press("Enter");
  await expect(button(page, "Cancel")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(button(page, "Delete my account")).toBeFocused();
});

test("signing out offline clears the device at once, and ends the session when it can", async ({
  ada,
  stack,
  allowErrors,
}) => {
  allowErrors(lostConnection);
  const { page } = ada;
  await visit(page, "/profile");
  await page.evaluate((id) => localStorage.setItem(`draft:${id}`, "Private"), ada.id);
  await page.route(`${stack.apiUrl}/**`, (route) => route.abort());

  await signOut(page);

  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(ada.id);
  await page.goto("/profile");
  await expect(page).toHaveURL(/\/sign-in/);
  expect(await ada.api.getMe()).toMatchObject({ id: ada.id });

  await page.unrouteAll();
  await expect.poll(() => ada.api.getMe().catch(({ code }) => code)).toBe("UNAUTHORIZED");
  await page.reload();
  await signIn(page, ada);
});

test("a status is saved without a name that another device has changed", async ({ ada }) => {
  const { page } = ada;
  await visit(page, "/profile");
  await page.getByLabel("Status").fill("Away");

  await ada.api.updateMe({ name: "Ada Elsewhere" });
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("Ada Elsewhere");
  const [request] = await Promise.all([
    page.waitForRequest((request) => request.method() === "PATCH"),
    button(page, "Save profile").click(),
  ]);

  expect(request.postDataJSON()).toEqual({ status: "Away" });
});

for (const viewport of [
  { width: 320, height: 640 },
  { width: 390, height: 740 },
  { width: 1366, height: 480 },
]) {
  test(`at ${viewport.width} by ${viewport.height}, each page can be reached, and shows as the current one`, async ({
    ada: { page },
  }) => {
    const navigation = page.getByRole("navigation", { name: "Main" });
    await page.setViewportSize({ width: 1366, height: 2000 });
    await visit(page, "/profile");
    const labels = await navigation.getByRole("link").allInnerTexts();
    await page.setViewportSize(viewport);

    for (const name of labels) {
      await visit(page, "/profile");
      const link = navigation.getByRole("link", { name });
      if (await link.isVisible()) await link.click();
      else {
        await button(navigation, "More").click();
        await page.getByRole("menuitem", { name }).click();
      }
      await expect(link).toHaveAttribute("aria-current", "page");
      for (const control of await navigation.locator("a, button").all())
        await expect(control).toBeInViewport({ ratio: 1 });
    }
  });
}
