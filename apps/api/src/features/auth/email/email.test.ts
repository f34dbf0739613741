import { describe, expect, test } from "vitest";
import { startServer } from "#kit/testing";
import { shareAccountsScene } from "../../../testing/accounts.ts";

const scene = shareAccountsScene();
const mailsTo = ({ server }, email) =>
  server.notices.filter(({ to }) => to === email).map(({ subject }) => subject);

test("sign-up mails a link that verifies the address once, and is stored only as a hash", async () => {
  const { server, api, linkFor } = scene;
  const ada = await server.signUp();
  const token = linkFor(ada.email, "verify-email");
  expect(await ada.api.getMe()).toMatchObject({ isEmailVerified: false });
  expect(JSON.stringify((await server.db.query("select * from verifications")).rows)).not.toContain(token);
  await expect(api.resetPassword({ token, newPassword: "another password" })).rejects.toThrow(
    "no longer works",
  );

  await ada.api.changePassword({ currentPassword: ada.password, newPassword: "another password" });
  expect(await api.verifyEmail({ token })).toEqual({ email: ada.email });

  expect(await ada.api.getMe()).toMatchObject({ isEmailVerified: true });
  await expect(api.verifyEmail({ token })).rejects.toThrow("no longer works");
});

test("asking again answers the same for any address, and mails only one that is unverified", async () => {
  const { server, api, linkFor } = scene;
  const ada = await server.addUser();

  await api.sendVerificationEmail(ada);
  await api.verifyEmail({ token: linkFor(ada.email, "verify-email") });
  for (const email of [ada.email, "nobody@example.com"])
    expect(await api.sendVerificationEmail({ email })).toEqual({});

  expect([mailsTo(scene, ada.email), mailsTo(scene, "nobody@example.com")]).toEqual([
    ["Verify your address"],
    [],
  ]);
});

test("a change is confirmed at the new address and announced to the old, whose links then die", async () => {
  const { server, api, linkFor } = scene;
  const ada = await server.signUp();
  const [mistyped, email] = [`typo-${ada.email}`, `new-${ada.email}`];
  await expect(ada.api.requestEmailChange({ email })).rejects.toBeApiError("VALIDATION_FAILED");
  for (const address of [mistyped, email]) await ada.api.requestEmailChange({ ...ada, email: address });
  await api.requestPasswordReset(ada);
  expect(await ada.api.getMe()).toMatchObject({ email: ada.email });

  await expect(api.verifyEmail({ token: linkFor(mistyped, "verify-email") })).rejects.toThrow(
    "no longer works",
  );
  await api.verifyEmail({ token: linkFor(email, "verify-email") });

  expect(await ada.api.getMe()).toMatchObject({ email, isEmailVerified: true });
  expect(server.notices.at(-1)).toMatchObject({ to: ada.email, text: expect.stringContaining(email) });
  const reset = api.resetPassword({ token: linkFor(ada.email, "reset-password"), newPassword: ada.password });
  await expect(reset).rejects.toThrow("no longer works");
  await api.signIn({ ...ada, email });
});

test("a change that waits can be seen, and cancelled", async () => {
  const { server, api, linkFor } = scene;
  const ada = await server.addUser();
  const email = `new-${ada.email}`;
  await ada.api.requestEmailChange({ email });
  expect((await ada.api.getAuthMethods()).pendingEmail).toBe(email);

  await ada.api.cancelEmailChange();

  expect((await ada.api.getAuthMethods()).pendingEmail).toBeNull();
  await expect(api.verifyEmail({ token: linkFor(email, "verify-email") })).rejects.toThrow("no longer works");
});

test("an address that is taken is refused, also if it is taken before the link is opened", async () => {
  const { server, api, linkFor } = scene;
  const [ada, ben] = [await server.addUser(), await server.addUser()];
  await expect(ada.api.requestEmailChange(ben)).rejects.toBeApiError("CONFLICT");
  await expect(ada.api.requestEmailChange(ada)).rejects.toThrow("your address already");
  await expect(ada.api.requestEmailChange({ email: "ada@phone.invalid" })).rejects.toThrow("cannot reach");

  await ada.api.requestEmailChange({ email: "late@example.com" });
  await server.addUser({ username: "late" });

  await expect(api.verifyEmail({ token: linkFor("late@example.com", "verify-email") })).rejects.toBeApiError(
    "CONFLICT",
  );
  expect(await ada.api.getMe()).toMatchObject({ email: ada.email });
});

test("a new password cancels a change that is waiting", async () => {
  const { server, api, linkFor } = scene;
  const ada = await server.signUp();
  await ada.api.requestEmailChange({ ...ada, email: "intruder@example.com" });

  await ada.api.changePassword({ currentPassword: ada.password, newPassword: "another password" });

  await expect(api.verifyEmail({ token: linkFor("intruder@example.com", "verify-email") })).rejects.toThrow(
    "no longer",
  );
});

test("a server that sends no mail says so, and cannot require a verified address", async () => {
  const server = await startServer({ NODE_ENV: "production", DATABASE_URL: scene.server.databaseUrl });
  const ada = await server.addUser();

  expect(await ada.api.getAuthOptions()).toMatchObject({ canVerifyEmail: false });
  await expect(ada.api.sendVerificationEmail(ada)).rejects.toBeApiError("NOT_FOUND");
  await expect(ada.api.requestEmailChange({ email: "new@example.com" })).rejects.toBeApiError("NOT_FOUND");
  await expect(startServer({ NODE_ENV: "production", REQUIRE_VERIFIED_EMAIL: "on" })).rejects.toThrow(
    "SMTP_URL",
  );
});

describe("with REQUIRE_VERIFIED_EMAIL", () => {
  const strict = shareAccountsScene({ REQUIRE_VERIFIED_EMAIL: "on" });

  test("an account gets no session until its link is opened, and one mail however often it tries", async () => {
    const { server, api, linkFor } = strict;
    const ada = { email: "ada@example.com", password: "correct horse battery", name: "Ada", username: "ada" };

    await expect(api.signUp(ada)).rejects.toBeApiError("EMAIL_NOT_VERIFIED", { status: 403 });
    await expect(api.signIn({ ...ada, password: "wrong" })).rejects.toBeApiError("UNAUTHORIZED");
    await expect(api.signIn(ada)).rejects.toBeApiError("EMAIL_NOT_VERIFIED");
    expect((await server.db.query("select from sessions")).rowCount).toBe(0);
    expect(mailsTo(strict, ada.email)).toHaveLength(1);

    // As for an account from before the setting, which has had no link.
    await server.db.query("delete from verifications");
    await expect(api.signIn(ada)).rejects.toBeApiError("EMAIL_NOT_VERIFIED");
    await api.verifyEmail({ token: linkFor(ada.email, "verify-email") });
    await api.signIn(ada);
  });

  test("a provider must give an address, and vouch for it or leave it to a link; a phone needs none", async () => {
    const { api, linkFor, signInWithOidc, textCode } = strict;
    const unsure = { sub: "unsure", email: "unsure@example.com", email_verified: false };

    await signInWithOidc({ email: "sure@example.com", email_verified: true });
    await expect(signInWithOidc({})).rejects.toThrow("gave no email address");
    await expect(signInWithOidc(unsure)).rejects.toBeApiError("EMAIL_NOT_VERIFIED");
    await api.verifyEmail({ token: linkFor(unsure.email, "verify-email") });
    await signInWithOidc(unsure);
    await api.signInWithPhone(await textCode());
  });
});
