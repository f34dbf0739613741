import { glob, readFile } from "node:fs/promises";
import { join } from "node:path";
import { contract } from "@repo/models";
import { describe, expect, test } from "vitest";
import { shareAccountsScene, turnOnSecondFactor } from "../../testing/accounts.ts";
import { startServerWith } from "../../testing/platform-server.ts";
import { createSoftwarePasskey } from "../../testing/software-passkey.ts";
import { createBetterAuth } from "./core/better-auth.ts";

const scene = shareAccountsScene();
const password = "correct horse battery";

/**
 * Every route that answers with a session. `arrange` gives an account that way in, and resolves to the account and
 * to a function that uses it. The outcome is that for an account whose second factor is on.
 */
const waysIn = {
  signUp: {
    outcome: "CONFLICT",
    async arrange({ server, api }) {
      const user = await server.signUp();
      return [user, () => api.signUp(user)];
    },
  },
  signIn: {
    outcome: "TWO_FACTOR_REQUIRED",
    async arrange({ server, api }) {
      const user = await server.signUp();
      return [user, () => api.signIn(user)];
    },
  },
  signInWithPhone: {
    outcome: "TWO_FACTOR_REQUIRED",
    async arrange({ server, api, textCode }) {
      const { token, user } = await api.signInWithPhone(await textCode());
      return [
        { ...user, ...server.client(token) },
        async () => api.signInWithPhone(await textCode(user.phone)),
      ];
    },
  },
  signInWithProvider: {
    outcome: "TWO_FACTOR_REQUIRED",
    async arrange({ server, linkOidc, signInWithOidc }) {
      const user = await server.addUser();
      await linkOidc(user, { sub: user.id });
      return [user, () => signInWithOidc({ sub: user.id })];
    },
  },
  // The device has checked a PIN or a fingerprint.
  signInWithPasskey: {
    outcome: "ok",
    async arrange({ server, api }) {
      const [user, passkey] = [await server.addUser(), createSoftwarePasskey()];
      await passkey.add(user.api);
      return [user, async () => api.signInWithPasskey(await passkey.sign(api))];
    },
  },
  // With a right code and no first factor.
  verifyTwoFactor: {
    outcome: "UNAUTHORIZED",
    async arrange({ server, api }) {
      const user = await server.addUser();
      return [user, (factor) => api.verifyTwoFactor({ challenge: user.token, code: factor.timedCode() })];
    },
  },
};

const countSessions = async (userId) =>
  (await scene.server.db.query("select from sessions where user_id = $1", [userId])).rowCount;

test("every route that can give a session has a row", () => {
  const givesSession = ({ isPublic, response }) =>
    response?.shape?.token && (isPublic || response.shape.user);
  const routes = Object.entries(contract.routes).filter(([, route]) => givesSession(route));

  expect(Object.keys(waysIn).sort()).toEqual(routes.map(([name]) => name).sort());
});

test("no other code starts a session", async () => {
  const cwd = join(import.meta.dirname, "../..");
  const uses = [];
  for await (const file of glob("**/*.ts", { cwd, exclude: ["testing", "**/*.test.ts"] })) {
    const source = await readFile(join(cwd, file), "utf8");
    const calls = source.matchAll(
      /(?<!function )\binsertSession\(|insert\(sessions\)|into sessions|createSession\(|\bsignIn\(\s*auth\b(?!:)|[aA]uth\.handler/g,
    );
    for (const [call] of calls) uses.push(`${file.replaceAll("\\", "/")} ${call.replace(/\s+/g, "")}`);
  }

  // A new line here is a new way in: give it a row above.
  expect(uses.map((use) => use.replace("features/auth/", "")).sort()).toEqual([
    "core/sign-in.ts insertSession(",
    "passkeys/index.ts signIn(auth",
    "password/index.ts signIn(auth",
    "phone/index.ts signIn(auth",
    "providers/index.ts signIn(auth",
    "second-factor/index.ts signIn(auth",
    "sessions/repository.ts insert(sessions)",
  ]);
});

describe("with a second factor on", () => {
  test.for(Object.entries(waysIn))("%s", async ([, { outcome, arrange }]) => {
    const [user, enter] = await arrange(scene);
    const factor = await turnOnSecondFactor(user);

    const answer = await enter(factor).catch((error) => error);

    expect(answer.code ?? "ok").toBe(outcome);
    expect(await countSessions(user.id)).toBe(outcome === "ok" ? 2 : 1);
    if (outcome !== "TWO_FACTOR_REQUIRED") return;
    const { token } = await scene.api.verifyTwoFactor({
      challenge: answer.challenge,
      code: factor.timedCode(),
    });
    expect(await scene.server.client(token).api.getMe()).toMatchObject({ id: user.id });
  });

  test("a reset of a verified address gives no session, ends the challenges, and the new password still asks", async () => {
    const { server, api, linkFor } = scene;
    const ada = await server.signUp();
    await api.verifyEmail({ token: linkFor(ada.email, "verify-email") });
    const { timedCode } = await turnOnSecondFactor(ada);
    const { challenge } = await api.signIn(ada).catch((error) => error);

    await api.requestPasswordReset(ada);
    await api.resetPassword({ token: linkFor(ada.email, "reset-password"), newPassword: password });

    expect(await countSessions(ada.id)).toBe(0);
    await expect(api.verifyTwoFactor({ challenge, code: timedCode() })).rejects.toBeApiError("UNAUTHORIZED");
    await expect(api.signIn(ada)).rejects.toBeApiError("TWO_FACTOR_REQUIRED");
  });
});

test("a Better Auth plugin cannot go round the second factor, a verification or an invite", async () => {
  const env = { DATABASE_URL: scene.server.databaseUrl, SIGN_UP: "invite", REQUIRE_VERIFIED_EMAIL: "on" };
  const { auth } = await startServerWith((platform) => ({ auth: createBetterAuth(platform, {}) }), { env });
  const { internalAdapter } = await auth.$context;
  const [plain, guarded, unverified] = await Promise.all([1, 2, 3].map(() => scene.server.addUser()));
  await scene.server.db.query("update users set email_verified = true where id = any($1)", [
    [plain.id, guarded.id],
  ]);
  await turnOnSecondFactor(guarded);

  await internalAdapter.createSession(plain.id);
  for (const { id } of [guarded, unverified])
    await expect(internalAdapter.createSession(id)).rejects.toThrow("this way");
  const stranger = { email: "eve@example.com", name: "Eve", username: "eve" };
  await expect(internalAdapter.createUser(stranger, { method: "test" })).rejects.toThrow("invite");
});
