import { inspect, inspectLoadingAndError } from "../fixtures/inspect.ts";
import { button, item, signIn, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { everyWayIn, section } from "./steps.ts";

test.use({ sharedStack: everyWayIn });

const firefox = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:140.0) Gecko/20100101 Firefox/140.0";

test("ending a session, or all others, signs their browsers out at once", async ({
  ada,
  newVisitor,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  const [laptop, other] = await Promise.all([newVisitor({ userAgent: firefox }), newVisitor()]);
  await Promise.all([laptop, other].map((page) => page.goto("/profile").then(() => signIn(page, ada))));
  const sessions = section(ada.page, "Sessions");
  await visit(ada.page, "/security");
  await expect(sessions.getByRole("listitem")).toHaveCount(3);
  await inspect(ada.page, "security");

  await button(sessions, "Sign out Firefox on macOS").click();
  await expect(laptop).toHaveURL(/\/sign-in/);
  await expect(sessions.getByRole("listitem")).toHaveCount(2);
  await expect(other).toHaveURL("/profile");

  await button(sessions, "Sign out all others").click();
  await expect(other).toHaveURL(/\/sign-in/);
  await expect(sessions.getByRole("listitem")).toHaveCount(1);
  await expect(item(sessions, "This device")).toBeVisible();
});

test("the Security page's code loads only when it is visited", async ({ ada: { page }, allowErrors }) => {
  allowErrors(/ERR_FAILED/);
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.text());
  });
  const hasLoaded = async (): Promise<boolean> =>
    (await Promise.all(scripts)).some((text) => text.includes("Sign out all others"));
  await visit(page, "/profile");
  await page.getByRole("link", { name: "Open Security" }).hover();
  await page.waitForLoadState("networkidle");
  expect(await hasLoaded()).toBe(false);

  await page.getByRole("link", { name: "Open Security" }).click();
  await expect(section(page, "Sessions")).toBeVisible();
  expect(await hasLoaded()).toBe(true);

  page.removeAllListeners("response");
  await inspectLoadingAndError(page, "security", "/security", /auth\/methods/);
});
