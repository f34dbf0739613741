import { limits, rates } from "@repo/models";
import { expect, test } from "vitest";
import { callerWith, shareAccountsScene, turnOnSecondFactor } from "../../testing/accounts.ts";

const scene = shareAccountsScene({ RATE_LIMITS: "on", TRUST_PROXY: "1" });
const [one, all] = [rates.wrongTriesPerNewPlace.burst, rates.wrongTriesOfAllNewPlaces.burst];

// Only a header, which the server takes for its proxy's word.
let addresses = 0;
const fromNewAddress = (headers) =>
  callerWith(scene.server, { "x-forwarded-for": `2001:db8:${(++addresses).toString(16)}::1`, ...headers });

async function tally(count, attempt) {
  const codes = await Promise.all(
    Array.from({ length: count }, () =>
      attempt().then(
        () => "ok",
        (error) => error.code,
      ),
    ),
  );
  return Object.fromEntries(
    [...new Set(codes)].map((code) => [code, codes.filter((one) => one === code).length]),
  );
}

test("strangers get only so many guesses at a password, and its owner still has ways in", async () => {
  const ada = { email: "ada@example.com", password: "correct horse battery", name: "Ada", username: "ada" };
  const guess = { ...ada, password: "a guess" };
  const [atHome, stranger] = [fromNewAddress(), fromNewAddress()];
  const { token } = await atHome.signUp(ada);

  expect(await tally(one + 2, () => stranger.signIn(guess))).toEqual({ UNAUTHORIZED: one, RATE_LIMITED: 2 });
  await fromNewAddress().signIn(ada);
  expect(await tally(all, () => fromNewAddress().signIn(guess))).toEqual({
    UNAUTHORIZED: all - one,
    RATE_LIMITED: one,
  });

  const withNewPhone = fromNewAddress();
  await expect(withNewPhone.signIn(ada)).rejects.toBeApiError("RATE_LIMITED", {
    retryAfter: expect.any(Number),
    message: expect.stringContaining("reset your password"),
  });
  await atHome.signIn(ada);
  await fromNewAddress({ authorization: `Bearer ${token}` }).signIn(ada);
  await withNewPhone.requestPasswordReset(ada);
  await withNewPhone.resetPassword({
    token: scene.linkFor(ada.email, "reset-password"),
    newPassword: ada.password,
  });
  await withNewPhone.signIn(ada);
});

test("a stranger who uses up the guesses of the known networks, and the mails, does not keep the owner out", async () => {
  const ben = { email: "ben@example.com", password: "correct horse battery", name: "Ben", username: "ben" };
  const [squatter, owner] = [fromNewAddress(), fromNewAddress()];
  await squatter.signUp(ben);
  await tally(rates.wrongTriesPerKnownPlace.burst, () => squatter.signIn({ ...ben, password: "a guess" }));
  await tally(rates.noticesPerRecipient.burst, () => squatter.requestPasswordReset(ben));

  await expect(owner.requestPasswordReset(ben)).rejects.toThrow("Open the latest");
  await owner.resetPassword({ token: scene.linkFor(ben.email, "reset-password"), newPassword: ben.password });

  expect((await owner.signIn(ben)).user.email).toBe(ben.email);
});

test("right ones that are sent together do not count", async () => {
  const ada = await scene.server.signUp();

  expect(await tally(all + 1, () => fromNewAddress().signIn(ada))).toEqual({ ok: all + 1 });
});

test("using a session that is older than any known place makes its network known, but a JWT does not", async () => {
  const { server } = scene;
  const ada = await server.addUser();
  async function countPlacesAfter(token) {
    await server.db.query("update sessions set expires_at = now() + interval '1 day' where user_id = $1", [
      ada.id,
    ]);
    await server.client(token).api.getMe();
    return (await server.db.query("select from auth_known_places where user_id = $1", [ada.id])).rowCount;
  }

  expect(await countPlacesAfter((await ada.api.getJwt()).token)).toBe(0);
  expect(await countPlacesAfter(ada.token)).toBe(1);
});

test("a texted code works once, wherever it was asked for and wherever it is typed", async () => {
  const { textCode } = scene;
  const [atHome, away] = [fromNewAddress(), fromNewAddress()];
  const { phone } = (await atHome.signInWithPhone(await textCode(undefined, atHome))).user;

  const first = await textCode(phone, atHome);
  await away.signInWithPhone(first);
  await expect(atHome.signInWithPhone(first)).rejects.toThrow("no longer works");

  await textCode(phone, atHome);
  await atHome.signInWithPhone(await textCode(phone, fromNewAddress()));
});

test("a stranger who spoils each texted code, and asks for all there are, does not keep its owner out", async () => {
  const { textCode } = scene;
  const [owner, stranger] = [fromNewAddress(), fromNewAddress()];
  const { phoneNumber } = await textCode(undefined, owner).then(async (proof) => ({
    ...proof,
    ...(await owner.signInWithPhone(proof)),
  }));
  expect(
    await tally(rates.noticesPerRecipient.burst, () => stranger.sendPhoneCode({ phoneNumber })),
  ).toMatchObject({ RATE_LIMITED: 1 });

  const proof = await textCode(phoneNumber, owner);
  const code = proof.code === "000000" ? "111111" : "000000";
  await tally(limits.phoneCodeTries, () => stranger.signInWithPhone({ phoneNumber, code }));
  expect(await tally(all, () => fromNewAddress().signInWithPhone({ phoneNumber, code }))).toMatchObject({
    RATE_LIMITED: expect.any(Number),
  });

  await owner.signInWithPhone(proof);
});

test("someone who has the first factor gets only so many guesses at the second, however many challenges they take", async () => {
  const { server, oidc, linkOidc } = scene;
  const ada = await server.addUser();
  await linkOidc(ada, { sub: ada.id });
  const { timedCode } = await turnOnSecondFactor(ada);
  async function verify(api, code) {
    const returned = await oidc.visit(api.startProviderSignIn({ provider: "oidc" }), { sub: ada.id });
    const { challenge } = await api.signInWithProvider(returned).catch((error) => error);
    return api.verifyTwoFactor({ challenge, code });
  }
  const atHome = fromNewAddress();
  await verify(atHome, timedCode());

  expect(await tally(all + 2, () => verify(fromNewAddress(), "wrong"))).toEqual({
    VALIDATION_FAILED: all,
    RATE_LIMITED: 2,
  });

  await verify(atHome, timedCode(30));
});

test("signing up with someone's address again and again mails them only a few times", async () => {
  const { server, oidc } = scene;
  const email = "pestered@example.com";

  for (let round = 0; round <= rates.noticesPerRecipient.burst; round++) {
    const api = fromNewAddress();
    const { token } = await api.signInWithProvider(
      await oidc.visit(api.startProviderSignIn({ provider: "oidc" }), { email }),
    );
    await server.client(token).api.deleteMe();
  }

  expect(server.notices.filter(({ to }) => to === email)).toHaveLength(rates.noticesPerRecipient.burst);
});
