import { inspect } from "../fixtures/inspect.ts";
import { button, fillSignUp, signIn, submit, toasts, visit } from "../fixtures/steps.ts";
import { expect, newAccount, test } from "../fixtures/test.ts";
import { everyWayIn, heading, section, verificationLink } from "./steps.ts";

test.use({ sharedStack: everyWayIn });

test("an address is verified, and then changed from another browser", async ({
  ada,
  newVisitor,
  stack,
  allowErrors,
}) => {
  allowErrors(/status of 4.*verify-email/);
  const { page } = ada;
  const address = section(page, "Email address");
  await visit(page, "/security");
  await expect(address).toContainText("Not verified");

  await button(address, "Send link").click();
  await page.goto(await verificationLink(stack, ada.email, 2));
  await expect(heading(page, "Address verified")).toBeVisible();
  await inspect(page, "address-verified");
  await page.getByRole("link", { name: "Continue" }).click();
  await button(page, "Account").click();
  await page.getByRole("menuitem", { name: "Security" }).click();
  await expect(address.getByText("Verified", { exact: true })).toBeVisible();

  const { email } = newAccount("Moved");
  await button(address, "Change").click();
  await inspect(page, "address-change");
  await submit(page, { "New address": email, "Your password": ada.password }, "Send link");
  await expect(address.getByRole("status")).toContainText(email);
  await expect(address).toContainText(ada.email);

  const other = await newVisitor();
  await other.goto(await verificationLink(stack, email));
  await expect(heading(other, "Address verified")).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(address.getByRole("listitem")).toContainText(email);
  await expect(address.getByRole("status")).toBeHidden();

  await other.reload();
  await expect(heading(other, "This link no longer works")).toBeVisible();
  await inspect(other, "address-dead-link");
});

test.describe("with REQUIRE_VERIFIED_EMAIL", () => {
  test.use({ ownStack: { isDevelopment: true, env: { REQUIRE_VERIFIED_EMAIL: "on" } } });

  test("a new account signs in only after its link is opened", async ({ newVisitor, stack, allowErrors }) => {
    allowErrors(/status of 403.*sign-(up|in)/);
    const [page, account] = [await newVisitor(), newAccount("Ada")];
    await page.goto("/sign-up?next=/profile");
    await fillSignUp(page, account);
    await expect(heading(page, "Check your mail")).toBeVisible();
    await inspect(page, "check-mail");

    await button(page, "Back to sign in").click();
    await expect(heading(page, "Sign in")).toBeVisible();
    await submit(page, { Email: account.email, Password: account.password }, "Sign in");
    await button(page, "Send a new link").click();
    await expect(toasts(page)).toContainText("on its way");

    const tab = await page.context().newPage();
    await tab.goto(await verificationLink(stack, account.email, 2));
    await expect(heading(tab, "Address verified")).toBeVisible();
    await tab.close();

    await button(page, "Back to sign in").click();
    await signIn(page, account);
    await expect(heading(page, "Profile")).toBeVisible();
  });
});
