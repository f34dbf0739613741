import { Secret, TOTP } from "otpauth";
import { actAs, ageSessions, everyWayIn, verificationLink } from "../accounts/steps.ts";
import { printed } from "../fixtures/steps.ts";
import { expect, newAccount } from "../fixtures/test.ts";
import {
  button,
  checkDialog,
  checkWith,
  menuItem,
  refuse,
  submit,
  test,
  text,
  topDialog,
  visit,
} from "./steps.ts";

test.use({ sharedStack: everyWayIn });
test.beforeEach(({ allowErrors }) => allowErrors(/status of 4\d\d.*\/auth\//));

const acme = { provider: "Acme" };

test("the ways in, with their mistakes and refusals", async ({ ada, newVisitor, stack }) => {
  const page = await newVisitor();
  const mistake = page.locator("[aria-invalid=true]").first();
  await page.goto("/sign-up");
  await submit(page, { Username: "!", Email: "@", Password: "1" }, "Create account");
  await checkWith(mistake, "sign-up-mistakes");

  await page.goto("/sign-in");
  await submit(page, { Email: ada.email, Password: "not the password" }, "Sign in");
  await checkWith(page.getByRole("main").getByRole("alert"), "sign-in-refused");
  actAs(stack, ada);
  await button(page, "Continue with {provider}", acme).click();
  await checkWith(text(page, "Reset my password"), "provider-conflict");

  await text(page, "Reset my password").click();
  await submit(page, { Email: ada.email }, "Send link");
  await checkWith(text(page, "Check your mail"), "reset-sent");
  const resetLink = await printed(stack, ada.email, /http\S+\/reset-password\?token=\S+/);
  await page.goto(resetLink);
  await checkWith(text(page, "Choose a new password"), "reset");
  await page.goto(await verificationLink(stack, ada.email));
  await checkWith(text(page, "Address verified"), "verified");
  await page.reload();
  await checkWith(text(page, "This link no longer works"), "dead-link");
  await page.goto(resetLink);
  await submit(page, { "New password": "another horse battery" }, "Change password");
  await checkWith(text(page, "Password changed"), "reset-done");
  await page.goto(resetLink);
  await checkWith(text(page, "Ask for a new link"), "reset-dead-link");

  await page.goto("/sign-in/phone");
  await submit(page, { "Phone number": "+1 555 010 0177" }, "Send code");
  await submit(page, { Code: "000000" }, "Continue");
  await checkWith(mistake.or(page.getByRole("main").getByRole("alert")).first(), "phone-code");
});

test("a server that wants a verified address, or an invite", async ({ newVisitor }) => {
  const page = await newVisitor();
  const { email, password } = newAccount("Ada");
  await refuse(page, /auth\/sign-in\/email/, 403, { code: "EMAIL_NOT_VERIFIED" });
  await page.goto("/sign-in");
  await submit(page, { Email: email, Password: password }, "Sign in");
  await button(page, "Send a new link").click();
  await checkWith(text(page, "A new link is on its way"), "check-mail");

  await page.route(/auth\/options/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, json: { ...(await response.json()), needsInvite: true } });
  });
  await page.goto("/sign-up");
  await checkWith(text(page, "You need an invite"), "sign-up-needs-invite");
});

test("the address, passkeys and providers", async ({ ada, stack }) => {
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
  actAs(stack, ada);
  await visit(ada, "/security");
  await button(page, "Link {provider}", acme).click();
  await checkWith(button(page, "Dismiss"), "toast");
  await checkDialog(button(page, "Unlink {provider}", acme), "unlink");

  await button(page, "Change").click();
  await checkWith(topDialog(page), "change-address");
  await submit(
    topDialog(page),
    { "New address": newAccount("Moved").email, "Your password": ada.password },
    "Send link",
  );
  await checkWith(button(page, "Cancel change"), "address-pending");

  await ageSessions(stack, ada.username);
  await button(page, "Add a passkey").click();
  await submit(topDialog(page), { "Your password": "not the password" }, "Continue");
  await checkWith(page.locator("[aria-invalid=true]"), "confirm-identity");
  await submit(topDialog(page), { "Your password": ada.password }, "Continue");
  await expect(topDialog(page)).toBeHidden();
  await checkDialog(text(page, "Remove"), "remove-passkey");
});

test("an account without a password or an address", async ({ newVisitor, stack }) => {
  const page = await newVisitor();
  const account = { ...newAccount("Chloe"), name: "Χλόη", email: undefined };
  actAs(stack, account);
  await page.goto("/sign-up");
  await button(page, "Continue with {provider}", acme).click();
  await checkWith(text(page, "Choose the name that others will see."), "new-profile");
  await text(page, "Open Security").click();
  await checkWith(text(page, "No password"), "no-password");
  await checkDialog(button(page, "Add address"), "add-address");
  await ageSessions(stack, account.username);
  await checkDialog(button(page, "Add a passkey"), "sign-in-again");
});

test("the second factor", async ({ ada }) => {
  const { page } = ada;
  const dialog = topDialog(page);
  await visit(ada, "/security");
  await button(page, "Turn on").click();
  await checkWith(dialog, "second-factor-on");
  await submit(dialog, { "Your password": ada.password }, "Continue");
  await checkWith(dialog.getByRole("code"), "second-factor-scan");
  const secret = Secret.fromBase32((await dialog.getByRole("code").innerText()).replaceAll(" ", ""));
  await submit(dialog, { Code: new TOTP({ secret }).generate() }, "Turn on");
  await checkWith(button(dialog, "Done"), "second-factor-codes");
  await button(dialog, "Done").click();
  await expect(dialog).toBeHidden();
  await checkDialog(button(page, "Renew"), "second-factor-renew");
  await checkDialog(button(page, "Turn off"), "second-factor-off");

  await button(page, "Account").click();
  await menuItem(page, "Sign out").click();
  await expect(page).toHaveURL(/sign-in/);
  await submit(page, { Email: ada.email, Password: ada.password }, "Sign in");
  await checkWith(text(page, "One more step"), "second-factor-step");
});
