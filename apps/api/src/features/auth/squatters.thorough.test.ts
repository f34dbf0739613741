import { describe, expect, test } from "vitest";
import { shareAccountsScene, turnOnSecondFactor } from "../../testing/accounts.ts";
import { createSoftwarePasskey } from "../../testing/software-passkey.ts";

// Someone signs up with another person's address. Its owner must not end up in one account with them.

const scene = shareAccountsScene();
const newPassword = "the owner's password";

/** Gives an account every other way in, and resolves to a function that tells which of them still work. */
async function addWaysIn(user) {
  const { api, linkOidc, signInWithOidc } = scene;
  const passkey = createSoftwarePasskey();
  await passkey.add(user.api);
  await linkOidc(user, { sub: user.id });

  return async () => {
    // First: a try that is refused during this wait would have no handler yet.
    const signature = await passkey.sign(api);
    const tries = {
      session: user.api.getMe().then((me) => ({ user: me })),
      passkey: api.signInWithPasskey(signature),
      provider: signInWithOidc({ sub: user.id }),
    };
    const ids = await Promise.all(Object.values(tries).map((one) => one.then(({ user }) => user.id, String)));
    return Object.keys(tries).filter((_, index) => ids[index] === user.id);
  };
}

async function reset(email, api = scene.api) {
  await api.requestPasswordReset({ email });
  await api.resetPassword({ token: scene.linkFor(email, "reset-password"), newPassword });
}

test("the owner's provider is not joined to it, and a reset leaves the owner alone in it", async () => {
  const { server, api, linkOidc, signInWithOidc } = scene;
  const squatter = await server.signUp();
  const findWorking = await addWaysIn(squatter);
  const owner = { sub: "owner", email: squatter.email, email_verified: true };
  expect(await findWorking()).toEqual(["session", "passkey", "provider"]);

  await expect(signInWithOidc(owner)).rejects.toBeApiError("CONFLICT", {
    message: expect.stringContaining("reset"),
  });
  await reset(owner.email);

  expect(server.notices.at(-2).text).toContain("passkeys and linked providers");
  expect(await findWorking()).toEqual([]);
  await expect(api.signIn(squatter)).rejects.toBeApiError("UNAUTHORIZED");
  await linkOidc(server.client((await api.signIn({ ...owner, password: newPassword })).token), owner);
  expect(await signInWithOidc(owner)).toMatchObject({ user: { id: squatter.id, isEmailVerified: true } });
});

test("the reset's mail warns of what it may remove", async () => {
  const { server, api } = scene;
  const [plain, guarded] = [await server.addUser(), await server.addUser()];
  await addWaysIn(guarded);

  for (const user of [plain, guarded]) await api.requestPasswordReset(user);

  expect(server.notices.at(-2).text).not.toContain("To keep");
  expect(server.notices.at(-1).text).toContain("To keep your passkeys and linked providers");
});

test("a second factor on an address that was never verified does not keep its owner out", async () => {
  const { server, api } = scene;
  const squatter = await server.signUp();
  await turnOnSecondFactor(squatter);

  await reset(squatter.email);

  expect(server.notices.at(-3).text).toContain("To keep your second factor");
  expect((await api.signIn({ ...squatter, password: newPassword })).user.id).toBe(squatter.id);
});

describe("a second factor on an address that someone verified while signed out", () => {
  async function resetWithFactor() {
    const { server, api, linkFor } = scene;
    const user = await server.signUp();
    await api.verifyEmail({ token: linkFor(user.email, "verify-email") });
    const { timedCode } = await turnOnSecondFactor(user);
    await api.requestPasswordReset(user);
    const token = linkFor(user.email, "reset-password");
    expect(await api.previewPasswordReset({ token })).toMatchObject({ secondFactorLapsesInDays: 7 });
    await api.resetPassword({ token, newPassword });
    expect(server.notices.at(-2).subject).toBe("Sign in to keep your second factor");

    const signIn = () => api.signIn({ email: user.email, password: newPassword });
    const passDays = (days) =>
      server.db.query(
        "update auth_second_factors set lapses_at = lapses_at - make_interval(days => $1) where user_id = $2",
        [days, user.id],
      );
    return { user, timedCode, signIn, passDays };
  }

  test("keeps the mailbox's reader out for a week after a reset, and no longer", async () => {
    const { user, signIn, passDays } = await resetWithFactor();

    await passDays(6);
    await expect(signIn()).rejects.toBeApiError("TWO_FACTOR_REQUIRED");
    await passDays(1);
    const { api } = scene.server.client((await signIn()).token);

    expect(await api.getAuthMethods()).toMatchObject({ hasSecondFactor: false });
    await expect(scene.api.signIn(user)).rejects.toBeApiError("UNAUTHORIZED");
    await turnOnSecondFactor({ api, password: newPassword });
    await expect(signIn()).rejects.toBeApiError("TWO_FACTOR_REQUIRED");
  });

  test("stays for good once a sign-in has used it, through later resets too", async () => {
    const { user, timedCode, signIn, passDays } = await resetWithFactor();
    const { challenge } = await signIn().catch((error) => error);

    await scene.api.verifyTwoFactor({ challenge, code: timedCode() });
    await reset(user.email);
    await passDays(30);

    await expect(signIn()).rejects.toBeApiError("TWO_FACTOR_REQUIRED");
  });
});

test("the owner ends up alone also if they were careless, and opened the squatter's link", async () => {
  const { server, api, linkFor, signInWithOidc } = scene;
  const squatter = await server.addUser();
  await api.sendVerificationEmail(squatter);
  await api.verifyEmail({ token: linkFor(squatter.email, "verify-email") });
  const findWorking = await addWaysIn(squatter);

  await expect(signInWithOidc({ email: squatter.email, email_verified: true })).rejects.toBeApiError(
    "CONFLICT",
  );
  await reset(squatter.email);

  expect(await findWorking()).toEqual([]);
});

test("also if the squatter came by a provider that had not checked the address", async () => {
  const claims = { sub: "squatter", email: "claimed@example.com", email_verified: "false" };
  const { user } = await scene.signInWithOidc(claims);
  expect(user.isEmailVerified).toBe(false);

  await reset(claims.email);

  await expect(scene.signInWithOidc(claims)).rejects.toBeApiError("CONFLICT");
});

test("also if the squatter came by phone, and had shown another address to be theirs", async () => {
  const { server, api, linkFor, textCode } = scene;
  const { token, user } = await api.signInWithPhone(await textCode());
  const squatter = server.client(token).api;
  for (const [email, opener] of [
    ["theirs@example.com", squatter],
    ["careless@example.com", api],
  ]) {
    await squatter.requestEmailChange({ email });
    await opener.verifyEmail({ token: linkFor(email, "verify-email") });
  }

  await reset("careless@example.com");

  expect(await api.signInWithPhone(await textCode(user.phone))).toMatchObject({ isNewUser: true });
});

test("a link that the squatter had begun cannot be finished after the reset", async () => {
  const { server, oidc } = scene;
  const squatter = await server.addUser();
  const returned = await oidc.visit(squatter.api.startLinkingProvider({ provider: "oidc" }));

  await reset(squatter.email);

  await expect(squatter.api.linkProvider(returned)).rejects.toBeApiError("UNAUTHORIZED");
});

test("a reset takes nothing from someone who verified while signed in, or who resets while signed in", async () => {
  const { server, linkFor } = scene;
  const [ada, ben] = [await server.addUser(), await server.addUser()];
  const [findAdas, findBens] = [await addWaysIn(ada), await addWaysIn(ben)];
  await ada.api.sendVerificationEmail(ada);
  await ada.api.verifyEmail({ token: linkFor(ada.email, "verify-email") });

  await reset(ada.email);
  await reset(ben.email, ben.api);

  for (const findWorking of [findAdas, findBens])
    expect(await findWorking()).toEqual(["passkey", "provider"]);
});
