import { inspect, inspectLoadingAndError } from "./fixtures/inspect.ts";
import { button, navigate, signUp, visit } from "./fixtures/steps.ts";
import { expect, lostConnection, newAccount, test } from "./fixtures/test.ts";

test("two browsers sign up and see each other's clicks @smoke", async ({ newVisitor }) => {
  const [ada, ben] = await Promise.all([newVisitor(), newVisitor()]);
  await Promise.all([signUp(ada, newAccount("Ada")), signUp(ben, newAccount("Ben"))]);
  await Promise.all([navigate(ada, "Counter"), navigate(ben, "Counter")]);
  const start = Number((await ada.getByLabel("Counter value").innerText()).replaceAll(",", ""));

  await button(ada, "Increment").click({ clickCount: 3 });
  await expect(ben.getByLabel("Counter value")).toHaveText((start + 3).toLocaleString("en"));
  await button(ben, "Decrement").click();
  await expect(ada.getByLabel("Counter value")).toHaveText((start + 2).toLocaleString("en"));
});

test("the buttons are disabled while the connection is down", async ({ ada: { page }, allowErrors }) => {
  allowErrors(lostConnection);
  await visit(page, "/counter");

  await page.context().setOffline(true);
  await expect(button(page, "Increment")).toBeDisabled();
  await expect(button(page, "Decrement")).toBeDisabled();
  await page.context().setOffline(false);
  await expect(button(page, "Increment")).toBeEnabled();
});

test("the page is accessible and fits a phone", async ({ ada: { page }, allowErrors }) => {
  allowErrors(/ERR_FAILED/);
  await inspectLoadingAndError(page, "counter", "/counter", /v1\/counter/);
  await visit(page, "/counter");
  await inspect(page, "counter");
});
