import {
  button,
  expectConnected,
  fillSignUp,
  printed,
  signIn,
  signOut,
  signUp,
  submit,
  toasts,
  visit,
} from "./fixtures/steps.ts";
import { expect, newAccount, test } from "./fixtures/test.ts";

test("the login is remembered, and signing out ends it in every tab", async ({ newVisitor, allowErrors }) => {
  allowErrors(/status of 401/);
  const page = await newVisitor();
  await signUp(page, newAccount("Ada"));
  const tab = await page.context().newPage();
  await visit(tab, "/profile");

  await signOut(page);

  await expect(tab).toHaveURL(/\/sign-in\?next=%2Fprofile$/);
});

test("a visitor signs in, however they type the address, and lands where they were going", async ({
  ada,
  newVisitor,
  allowErrors,
}) => {
  allowErrors(/status of 401.*sign-in/);
  const page = await newVisitor();
  await page.goto("/profile");

  await submit(page, { Email: ada.email, Password: "not the password" }, "Sign in");
  await expect(page.getByRole("main").getByRole("alert")).toBeVisible();
  await signIn(page, { ...ada, email: ` ${ada.email.toUpperCase()} ` });

  await expect(page.getByLabel("Username")).toHaveValue(ada.username);
});

test("an international address signs up as it was typed", async ({ newVisitor }) => {
  const page = await newVisitor();
  const account = newAccount("Zoe");

  await signUp(page, { ...account, email: `${account.username}&zoë@straße.example` });
  await visit(page, "/profile");
  await expect(page.getByText(`${account.username}&zoë@xn--strae-oqa.example`)).toBeVisible();
});

test("a taken username is reported at its field", async ({ ada, newVisitor, allowErrors }) => {
  allowErrors(/status of 409/);
  const page = await newVisitor();
  await page.goto("/sign-up");

  await fillSignUp(page, { ...newAccount("Ben"), username: ada.username.toUpperCase() });

  await expect(page.getByLabel("Username")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByLabel("Username")).toBeFocused();
});

test("changing the password keeps this browser signed in, and no other", async ({
  ada,
  newVisitor,
  allowErrors,
}) => {
  allowErrors(/status of 4.*change-password/, /status of 401/);
  const other = await newVisitor();
  await other.goto("/sign-in");
  await signIn(other, ada);
  await visit(ada.page, "/security");

  await submit(
    ada.page,
    { "Current password": "wrong", "New password": "a new password" },
    "Change password",
  );
  await expect(ada.page.getByLabel("Current password")).toHaveAttribute("aria-invalid", "true");
  await submit(ada.page, { "Current password": ada.password }, "Change password");

  await expect(toasts(ada.page)).toContainText("Password changed");
  await expect(other).toHaveURL(/\/sign-in/);
  await signIn(other, { ...ada, password: "a new password" });
  await expectConnected(ada.page);
});

test("production without mail or text providers offers only passwords and passkeys", async ({
  newVisitor,
}) => {
  const page = await newVisitor();
  const response = await page.goto("/sign-in/phone");

  await expect(page.getByRole("main").getByRole("link")).toHaveText(["Create an account"]);
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Sign in", "Use a passkey"]);
  expect(response?.headers()).toMatchObject({
    "content-security-policy": expect.stringMatching(/script-src 'nonce-[^']+' 'strict-dynamic';/),
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
  });
});

test.describe("in development", () => {
  test.use({ ownStack: { isDevelopment: true } });

  test("a demo account takes one click, and a phone one code", async ({ newVisitor, stack, allowErrors }) => {
    allowErrors(/status of 4.*verify/, /status of 401/);
    const page = await newVisitor();
    await page.goto("/");
    await button(page, "Ada Okafor").click();
    await expectConnected(page);
    await signOut(page);

    await page.getByRole("link", { name: "Continue with phone" }).click();
    await submit(page, { "Phone number": "+1 (555) 010-0123" }, "Send code");
    const code = await printed(stack, "+15550100123", /\d{6}/);
    await submit(page, { Code: code === "000000" ? "111111" : "000000" }, "Continue");
    await expect(page.getByLabel("Code")).toHaveAttribute("aria-invalid", "true");
    await submit(page, { Code: code }, "Continue");

    await expect(page.getByRole("heading", { name: "Welcome" })).toBeVisible();
    await expect(page.getByLabel("Name", { exact: true })).toBeEditable();
    await page.getByRole("link", { name: "Open Security" }).click();
    await expect(page.getByText("To set one, first add an address.")).toBeVisible();
  });

  test("a mailed link resets the password once, and ends open sessions", async ({
    ada,
    newVisitor,
    stack,
    allowErrors,
  }) => {
    allowErrors(/status of 4.*reset-password/, /status of 401/);
    await visit(ada.page, "/profile");
    const page = await newVisitor();
    await page.goto("/sign-in");
    await page.getByRole("link", { name: "Forgot your password?" }).click();
    await expect(button(page, "Send link")).toBeVisible();
    await submit(page, { Email: ada.email }, "Send link");
    const link = await printed(stack, ada.email, /http\S+reset-password\?token=\S+/);

    await page.goto(link);
    await submit(page, { "New password": "a new password" }, "Change password");
    await expect(ada.page).toHaveURL(/\/sign-in/);
    await signIn(ada.page, { ...ada, password: "a new password" });

    await page.reload();
    await expect(page.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
  });
});
