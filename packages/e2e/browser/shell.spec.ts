import { button, expectConnected, signUp, submit, tabTo, visit } from "./fixtures/steps.ts";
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
