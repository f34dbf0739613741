import { limits } from "@repo/models";
import { URI } from "otpauth";
import { expect, test } from "vitest";
import { request, startServer } from "#kit/testing";
import { shareAccountsScene, turnOnSecondFactor } from "../../../testing/accounts.ts";

const scene = shareAccountsScene();
const atCode = { fields: { code: expect.any(Array) } };

/** By phone, which is quicker than hashing a password. */
async function addGuardedUser() {
  const { token, user } = await scene.api.signInWithPhone(await scene.textCode());
  const client = scene.server.client(token);
  const challenge = async () =>
    (await scene.api.signInWithPhone(await scene.textCode(user.phone)).catch((error) => error)).challenge;
  const verify = async (code) => scene.api.verifyTwoFactor({ challenge: await challenge(), code });
  return { ...user, ...client, ...(await turnOnSecondFactor(client)), challenge, verify };
}

test("it takes the password to start and a code to turn on, and then a program signs in with no cookie", async () => {
  const { server } = scene;
  const ada = await server.signUp();
  const post = (path, body) => request(server, `POST /api/auth/${path}`, { body });
  for (const password of [undefined, "wrong"]) {
    await expect(ada.api.enableTwoFactor({ password })).rejects.toBeApiError("VALIDATION_FAILED", {
      fields: { password: expect.any(Array) },
    });
  }
  const { totpUri, backupCodes } = await ada.api.enableTwoFactor(ada);
  const totp = URI.parse(totpUri);
  expect(totp).toMatchObject({ issuer: "localhost", label: ada.email });

  await expect(ada.api.confirmTwoFactor({ code: backupCodes[0] })).rejects.toBeApiError(
    "VALIDATION_FAILED",
    atCode,
  );
  await expect(await post("sign-in/email", { email: ada.email, password: ada.password })).toHaveStatus(200);
  await ada.api.confirmTwoFactor({ code: totp.generate() });

  const refused = await post("sign-in/email", { email: ada.email, password: ada.password });
  expect([refused.status, refused.headers.getSetCookie()]).toEqual([403, []]);
  const { challenge } = await refused.json();
  await expect(server.client(challenge).api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
  const verified = await post("two-factor/verify", {
    challenge,
    code: totp.generate().replace(/^.../, "$& "),
  });
  await expect(verified).toHaveJsonPath("user.id", ada.id);
  expect(verified).toHaveHeader("set-cookie", expect.stringContaining("session_token"));

  const stored = JSON.stringify((await server.db.query("select * from auth_second_factors")).rows);
  for (const secret of [totp.secret.base32, backupCodes[0].slice(0, 6)]) expect(stored).not.toContain(secret);
  await expect(ada.api.enableTwoFactor(ada)).rejects.toBeApiError("CONFLICT");
});

test("a code of either kind works once, also when it is sent twice at once", async () => {
  const ada = await addGuardedUser();

  for (const code of [ada.timedCode(), ada.backupCodes[0].toUpperCase()]) {
    const challenges = [await ada.challenge(), await ada.challenge()];
    const results = await Promise.allSettled(
      challenges.map((challenge) => scene.api.verifyTwoFactor({ challenge, code })),
    );
    expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  }
  await ada.verify(ada.timedCode(30));
  await expect(ada.verify(ada.timedCode(120))).rejects.toBeApiError("VALIDATION_FAILED", atCode);
  expect(await ada.api.getAuthMethods()).toMatchObject({
    hasSecondFactor: true,
    backupCodesLeft: limits.backupCodes - 1,
  });
});

test("a challenge survives a typing mistake, but not many, nor its use, nor its time", async () => {
  const [ada, ben] = [await addGuardedUser(), await addGuardedUser()];
  const [mistyped, guessed, late] = [await ada.challenge(), await ada.challenge(), await ada.challenge()];
  const verify = (challenge, code) => scene.api.verifyTwoFactor({ challenge, code });

  await expect(verify(mistyped, ben.backupCodes[0])).rejects.toBeApiError("VALIDATION_FAILED", atCode);
  await verify(mistyped, ada.backupCodes[0]);
  await expect(verify(mistyped, ada.backupCodes[1])).rejects.toBeApiError("UNAUTHORIZED");

  for (let tries = 0; tries < limits.secondFactorTries; tries++)
    await expect(verify(guessed, "x")).rejects.toThrow("wrong");
  await expect(verify(guessed, ada.backupCodes[1])).rejects.toBeApiError("UNAUTHORIZED");

  await scene.server.db.query("update verifications set expires_at = now() where user_id = $1", [ada.id]);
  await expect(verify(late, ada.backupCodes[1])).rejects.toBeApiError("UNAUTHORIZED");
});

test("new backup codes replace the old, and turning it off stops the asking", async () => {
  const ada = await addGuardedUser();

  const { backupCodes } = await ada.api.renewBackupCodes({});
  await expect(ada.verify(ada.backupCodes[0])).rejects.toBeApiError("VALIDATION_FAILED");
  await ada.verify(backupCodes[0]);

  await ada.api.disableTwoFactor({});
  await scene.api.signInWithPhone(await scene.textCode(ada.phone));
});

test("with no password it takes a new session, and never a JWT", async () => {
  const ada = await addGuardedUser();

  const service = scene.server.client((await ada.api.getJwt()).token);
  await expect(service.api.disableTwoFactor({})).rejects.toBeApiError("FORBIDDEN");
  await scene.server.db.query(
    "update sessions set created_at = now() - interval '1 hour' where user_id = $1",
    [ada.id],
  );
  await expect(ada.api.disableTwoFactor({ password: "any" })).rejects.toThrow("Sign in again");
});

test("after a change of AUTH_SECRET, a backup code still gets in", async () => {
  const ada = await addGuardedUser();
  const { api } = (
    await startServer({ DATABASE_URL: scene.server.databaseUrl, AUTH_SECRET: "another" })
  ).client();
  const challenge = await ada.challenge();

  await expect(api.verifyTwoFactor({ challenge, code: ada.timedCode() })).rejects.toThrow(
    "Use a backup code",
  );
  await api.verifyTwoFactor({ challenge, code: ada.backupCodes[0] });
});
