import { inspect } from "../fixtures/inspect.ts";
import { button, signOut, toasts, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { everyWayIn, section } from "./steps.ts";

test.use({ sharedStack: everyWayIn });

test("a passkey is added once, signs in, and stops working when removed", async ({ ada, allowErrors }) => {
  allowErrors(/status of 401/);
  const { page } = ada;
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("WebAuthn.enable");
  await devtools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const passkeys = section(page, "Passkeys");
  await visit(page, "/security");

  await button(page, "Add a passkey").click();
  await expect(passkeys).toContainText("Added");
  await button(page, "Add a passkey").click();
  await expect(toasts(page)).toContainText("has a passkey for your account already");

  await signOut(page);
  await page.goto("/security");
  await button(page, "Use a passkey").click();
  await expect(passkeys).toContainText("Last used");

  await passkeys.getByRole("button", { name: /^Remove/ }).click();
  await inspect(page, "passkey-remove");
  await button(page, "Remove").click();
  await expect(passkeys).toContainText("No passkeys");
  await signOut(page);
  await button(page, "Use a passkey").click();
  await expect(toasts(page)).toContainText(/passkey/i);
  await expect(page).toHaveURL(/sign-in/);
});
