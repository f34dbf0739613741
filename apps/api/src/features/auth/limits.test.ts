import { limits, rates } from "@repo/models";
import { expect, test } from "vitest";
import { callerWith, shareAccountsScene, turnOnSecondFactor } from "../../testing/accounts.ts";

const scene = shareAccountsScene({ RATE_LIMITS: "on", TRUST_PROXY: "1" });
const [one, all] = [rates.wrongTriesPerNewPlace.burst, rates.wrongTriesOfAllNewPlaces.burst];

// Only a header, which the server takes for its proxy's word.
let addresses = 0;
const fromNewAddress = (headers, cookies) =>
  callerWith(
    scene.server,
    { "x-forwarded-for": `2001:db8:${(++addresses).toString(16)}::1`, ...headers },
    cookies,
  );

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
  const [atHome, stranger, cookies] = [fromNewAddress(), fromNewAddress(), new Map()];
  const travellingBrowser = () => fromNewAddress({ origin: "http://localhost:3000" }, cookies);
  await atHome.signUp(ada);

  expect(await tally(one + 2, () => stranger.signIn(guess))).toEqual({ UNAUTHORIZED: one, RATE_LIMITED: 2 });
  await travellingBrowser().signIn(ada);
  await travellingBrowser().signOut();
  expect(await tally(all, () => fromNewAddress().signIn(guess))).toEqual({
    UNAUTHORIZED: all - one,
    RATE_LIMITED: one,
  });

  const withNewPhone = fromNewAddress();
  await expect(withNewPhone.signIn(ada)).rejects.toBeApiError("RATE_LIMITED", {
    retryAfter: expect.any(Number),
  });
  await atHome.signIn(ada);
  await travellingBrowser().signIn(ada);
  await withNewPhone.requestPasswordReset(ada);
  await withNewPhone.resetPassword({
    token: scene.linkFor(ada.email, "reset-password"),
    newPassword: ada.password,
  });
  await withNewPhone.signIn(ada);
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
