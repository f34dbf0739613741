import { hostPairs } from "../fixtures/hosts.ts";
import { inspect } from "../fixtures/inspect.ts";
import { button, expectConnected, signIn, signOut, submit, toasts, visit } from "../fixtures/steps.ts";
import { expect, newAccount, test } from "../fixtures/test.ts";
import {
  actAs,
  ageSessions,
  continueWithProvider,
  everyWayIn,
  heading,
  providerOf,
  section,
} from "./steps.ts";

test.use({ sharedStack: everyWayIn });
test.beforeEach(({ allowErrors }) => allowErrors(/status of 401/));

test("a provider makes an account, of which it is the last way in", async ({
  newVisitor,
  stack,
  allowErrors,
}) => {
  allowErrors(/status of 403.*passkeys\/start/);
  const [page, account] = [await newVisitor(), newAccount("Ada")];
  actAs(stack, account);
  await page.goto("/sign-up");
  await expect(button(page, "Continue with Acme")).toBeVisible();
  await inspect(page, "sign-up-every-way");
  await continueWithProvider(page);

  await expect(heading(page, "Welcome")).toBeVisible();
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue(account.name);
  const username = await page.getByLabel("Username").inputValue();
  await page.getByRole("link", { name: "Open Security" }).click();
  await expect(button(page, "Unlink Acme")).toBeDisabled();
  await expect(section(page, "Linked accounts")).toContainText("your only way to sign in");
  await inspect(page, "security-provider-only");

  // With no password, an older session shows who it is by signing in again.
  await ageSessions(stack, username);
  await button(page, "Add a passkey").click();
  await expect(button(page, "Sign in again")).toBeVisible();
  await inspect(page, "security-sign-in-again");
  await button(page, "Sign in again").click();
  await continueWithProvider(page);
  await expect(section(page, "Linked accounts")).toContainText(account.email);
});

test("a provider is linked, signs in, and is unlinked", async ({ ada, stack, allowErrors }) => {
  allowErrors(/status of 422.*provider-links/);
  const { page } = ada;
  actAs(stack, newAccount("Elsewhere"));
  await ageSessions(stack, ada.username);
  await visit(page, "/security");

  await button(page, "Link Acme").click();
  await submit(page, { "Your password": "not the password" }, "Continue");
  await expect(page.getByLabel("Your password")).toHaveAttribute("aria-invalid", "true");
  await inspect(page, "security-confirm");
  await submit(page, { "Your password": ada.password }, "Continue");
  await expect(toasts(page)).toContainText("Acme is linked");

  await signOut(page);
  await page.goto("/security");
  await continueWithProvider(page);
  await expect(section(page, "Email address")).toContainText(ada.email);

  await button(page, "Unlink Acme").click();
  await button(page, "Unlink").click();
  await expect(button(page, "Link Acme")).toBeVisible();
});

test("each failure lands on our page, with the way out", async ({ ada, newVisitor, stack, allowErrors }) => {
  allowErrors(/status of 4.*sign-in\/provider$/);
  const page = await newVisitor();
  await page.goto("/from-provider#code=stray");
  await expect(page.getByText("another tab or browser")).toBeVisible();
  await expect(page).toHaveURL("/from-provider");

  providerOf(stack).denyNext();
  await page.goto("/security");
  await continueWithProvider(page);
  await expect(heading(page, "Could not sign in with Acme")).toBeVisible();
  await inspect(page, "provider-denied");

  actAs(stack, ada);
  await button(page, "Try again").click();
  await expect(page.getByRole("link", { name: "Reset my password" })).toBeVisible();
  await inspect(page, "provider-conflict");

  await page.getByRole("link", { name: "Back to sign in" }).click();
  await signIn(page, ada);
  await expect(button(page, "Link Acme")).toBeVisible();
});

test.describe("with the apps on two sites", () => {
  test.use({ ownStack: { hasProvider: true, hosts: hostPairs["on two sites"] } });

  test("a provider signs up and in, even with no address to give", async ({ newVisitor, stack }) => {
    const [page, account] = [await newVisitor(), newAccount("Ada")];
    actAs(stack, { ...account, email: undefined });
    await page.goto("/sign-up");
    await continueWithProvider(page);
    await expect(heading(page, "Welcome")).toBeVisible();
    await signOut(page);

    await page.goto("/profile");
    await continueWithProvider(page);

    await expectConnected(page);
    await expect(page.getByText(/^Signed in as @/)).toBeVisible();
    await expect(page.getByLabel("Name", { exact: true })).toHaveValue(account.name);
  });
});
