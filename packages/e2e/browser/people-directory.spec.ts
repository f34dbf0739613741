import { inspect, inspectLoadingAndError } from "./fixtures/inspect.ts";
import { drawPicture } from "./fixtures/picture.ts";
import { button, expectImageLoaded, item, submit, visit } from "./fixtures/steps.ts";
import { expect, test } from "./fixtures/test.ts";

test("the grid shows a newcomer, their changes and their departure, live", async ({
  ada,
  newPerson,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  await visit(ada.page, "/people");
  await ada.page.getByLabel("Search people").fill("NEWCOMER");
  await expect(ada.page.getByText("Nobody found")).toBeVisible();

  const { page, username } = await newPerson("Newcomer");
  const card = item(ada.page, `@${username}`);
  await expect(card).toBeVisible();

  await visit(page, "/profile");
  await submit(page, { Name: "Newcomer <b>Zoë</b>", Status: "Unpacking" }, "Save profile");
  await expect(card).toContainText("Newcomer <b>Zoë</b>");
  await expect(card).toContainText("Unpacking");
  await expect(page.getByLabel("Status")).toHaveValue("Unpacking");
  await page.locator("input[type=file]").setInputFiles(await drawPicture(page));
  await expectImageLoaded(card.locator("img"));

  await button(page, "Delete my account").click();
  await button(page, "Delete account").click();
  await expect(page).toHaveURL(/\/sign-in/);
  await expect(card).toBeHidden();
});

test("someone is online until their last tab closes", async ({ ada, ben }) => {
  const dot = item(ada.page, ben.name).getByRole("img", { name: "Online" });
  await visit(ada.page, "/people");
  await ada.page.getByLabel("Search people").fill(ben.name);
  await expect(item(ada.page, ben.name)).toBeVisible();
  await expect(dot).toBeHidden();

  const tab = await ben.page.context().newPage();
  await Promise.all([visit(ben.page, "/profile"), visit(tab, "/profile")]);
  await expect(dot).toBeVisible();

  await tab.close();
  await ben.api.updateMe({ status: "One tab left" });
  await expect(item(ada.page, ben.name)).toContainText("One tab left");
  await expect(dot).toBeVisible();

  await ben.page.close();
  await expect(dot).toBeHidden();
});

test("the page is accessible and fits a phone", async ({ ada: { page, name }, allowErrors }) => {
  allowErrors(/ERR_FAILED/);
  await inspectLoadingAndError(page, "people", "/people", /v1\/users(\?|$)/);
  await visit(page, "/people");
  await page.getByLabel("Search people").fill(name);
  await expect(item(page, name)).toBeVisible();
  await inspect(page, "people");

  await page.getByLabel("Search people").fill("nobody at all");
  await expect(page.getByText("Nobody found")).toBeVisible();
  await inspect(page, "people-empty");
});
