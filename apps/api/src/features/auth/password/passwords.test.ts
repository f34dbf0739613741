import { expect, onTestFinished } from "vitest";
import { countLockWaits, request, startServer, test } from "#kit/testing";
import { prepareSmtp } from "../../../testing/smtp.ts";
import { toStoredToken } from "../sessions/stored-token.ts";

const newPassword = "🐎".repeat(128);

async function startSmtp() {
  const smtp = await prepareSmtp();
  onTestFinished(() => smtp[Symbol.asyncDispose]());
  await smtp.listen();
  return { ...smtp, resets: () => smtp.mails.filter((mail) => mail.body.includes("/reset-password")) };
}

const tokenIn = (mail) => mail.match(/http:\/\/localhost:3000\/reset-password\?token=(\S+)/)[1];

test("changing the password needs the old one, and ends the other sessions", async ({ server }) => {
  const ada = await server.signUp();
  const elsewhere = await server.connect(await ada.api.signIn(ada));

  await expect(ada.api.changePassword({ currentPassword: "wrong", newPassword })).rejects.toBeApiError(
    "VALIDATION_FAILED",
    { fields: { currentPassword: expect.any(Array) } },
  );
  await ada.api.changePassword({ currentPassword: ada.password, newPassword });

  await expect.poll(() => elsewhere.socket.state.get()).toBe("signed-out");
  expect(await ada.api.getMe()).toMatchObject({ id: ada.id });
  await expect(ada.api.signIn(ada)).rejects.toBeApiError("UNAUTHORIZED");
  await ada.api.signIn({ email: ada.email, password: newPassword });
});

test("a sign-in with the old password that is under way as it changes gets no session", async ({
  server,
}) => {
  const ada = await server.signUp();
  const blocker = await server.db.connect();
  await blocker.query("begin; lock sessions in share mode");
  const signIn = ada.api.signIn(ada).catch((error) => error);
  await expect.poll(() => countLockWaits(server)).toBe(1);

  await blocker.query("update accounts set password = 'another hash'; commit");
  blocker.release();

  expect(await signIn).toBeApiError("UNAUTHORIZED");
  expect((await server.db.query("select token from sessions")).rows).toEqual([
    { token: toStoredToken(ada.token) },
  ]);
});

test("a mailed link resets the password once, ends every session, and is never logged", async () => {
  const { resets, SMTP_URL } = await startSmtp();
  const server = await startServer({ NODE_ENV: "production", SMTP_URL, LOG_LEVEL: "debug" });
  const { api } = server.client();
  const ada = await server.signUp();
  await ada.socket.connect();

  await api.requestPasswordReset({ email: "nobody@example.com" });
  await api.requestPasswordReset({ email: ada.email });
  await api.requestPasswordReset({ email: ada.email });
  await expect.poll(() => resets().map((mail) => mail.to)).toEqual([ada.email, ada.email]);
  const tokens = resets().map((mail) => tokenIn(mail.body));
  await api.resetPassword({ token: tokens[0], newPassword });

  await expect.poll(() => ada.socket.state.get()).toBe("signed-out");
  await api.signIn({ email: ada.email, password: newPassword });
  for (const token of tokens) {
    await expect(api.resetPassword({ token, newPassword })).rejects.toBeApiError("VALIDATION_FAILED");
    expect(server.logs.join()).not.toContain(token);
  }
});

test("any address that mail reaches signs up, resets its password and signs in, in each spelling", async () => {
  const { resets, SMTP_URL } = await startSmtp();
  const server = await startServer({ SMTP_URL });
  const post = (path, body) => request(server, `POST /api/auth/${path}`, { body });
  const spellings = [
    ["!#$%&'*+-/=?^_`{|}~@example.com", "!#$%&'*+-/=?^_`{|}~@EXAMPLE.com"],
    ["ada@пример.рф", "ada@xn--e1afmkfd.xn--p1ai"],
    ["josé@bücher.example", "JOSE\u0301@xn--bcher-kva.example"],
    ['".a,b;c"@example.com', '".A,B;C"@example.com'],
  ];

  for (const [index, [email, respelled]] of spellings.entries()) {
    const account = { email, password: "correct horse battery", name: "Ada", username: `ada${index}` };
    const { user } = await (await post("sign-up/email", account)).json();
    const again = await post("sign-up/email", { ...account, email: respelled, username: "other" });
    await expect(again).toBeApiError("CONFLICT");

    await post("request-password-reset", { email: respelled });
    await expect.poll(() => resets()[index]?.to).toBe(email);
    await post("reset-password", { token: tokenIn(resets()[index].body), newPassword });

    const signedIn = await post("sign-in/email", { email: respelled, password: newPassword });
    await expect(signedIn).toHaveJsonPath("user.id", user.id);
  }
});

test("unusual and ordinary addresses that sign in at once each get their own account", async ({ server }) => {
  const { api } = server.client();
  const emails = ["r&d@example.com", "ada@example.com", "q&a@example.com", "ben@example.com"];
  const accounts = emails.map((email, index) => ({
    email,
    password: newPassword,
    name: "A",
    username: `user${index}`,
  }));

  for (const enter of [api.signUp, api.signIn]) {
    const answers = await Promise.all(accounts.map((account) => enter(account)));
    expect(answers.map(({ user }) => user.email)).toEqual(emails);
  }
});

test("without SMTP the link is printed, and it expires", async ({ server }) => {
  const ada = await server.signUp();
  await ada.api.requestPasswordReset({ email: ada.email });
  await server.db.query("update verifications set expires_at = now() - interval '1 second'");

  const reset = ada.api.resetPassword({ token: tokenIn(server.notices.at(-1).text), newPassword });
  await expect(reset).rejects.toBeApiError("VALIDATION_FAILED", { fields: { token: expect.any(Array) } });
});

test("production offers no method that has no provider", async () => {
  const server = await startServer({ NODE_ENV: "production" });
  const { api } = server.client();

  expect(await api.getAuthOptions()).toMatchObject({ canResetPassword: false, canUsePhone: false });
  await expect(api.requestPasswordReset({ email: "ada@example.com" })).rejects.toBeApiError("NOT_FOUND");
  await expect(api.sendPhoneCode({ phoneNumber: "+15550100123" })).rejects.toBeApiError("NOT_FOUND");
  expect(server.notices).toEqual([]);
});

test("a link that the first release mailed still works, once", async ({ server }) => {
  const ada = await server.addUser();
  await server.db.query(
    "insert into verifications (identifier, value, expires_at) values ('reset-password:older', $1, now() + interval '1 hour')",
    [ada.id],
  );

  await ada.api.resetPassword({ token: "older", newPassword });

  await ada.api.signIn({ email: ada.email, password: newPassword });
  await expect(ada.api.resetPassword({ token: "older", newPassword })).rejects.toBeApiError(
    "VALIDATION_FAILED",
  );
});
