import { randomUUID } from "node:crypto";
import { limits, lowestRole } from "@repo/models";
import { defaultLocale, languages } from "@repo/models/language";
import { describe, expect, test } from "vitest";
import { msg } from "#kit";
import { startServer } from "#kit/testing";
import { callerWith, shareAccountsScene, turnOnSecondFactor } from "../../testing/accounts.ts";
import { inSpanish } from "../../testing/languages.ts";
import { createSoftwarePasskey } from "../../testing/software-passkey.ts";
import { firstAccountToken } from "./core/first-account.ts";

const scene = shareAccountsScene();
const password = "correct horse battery";

const speaking = (language, headers = {}, server = scene.server) =>
  callerWith(server, { "accept-language": language, ...headers });
const noticesTo = (address) => scene.server.notices.filter(({ to }) => to === address);

function newAccount() {
  const username = randomUUID().slice(0, 8);
  return { name: "Ada", username, email: `${username}@example.com`, password };
}

/** Her account is in Spanish, and her requests ask for English. */
async function addSpaniard() {
  const { token, user } = await speaking("es").signUp(newAccount());
  return { ...user, password, api: speaking("en", { authorization: `Bearer ${token}` }) };
}

const wordsOf = (mails) =>
  mails.flatMap(({ subject, text, link }) =>
    [subject, link?.label, ...text.split("\n\n")].filter((part) => part && part !== link?.url),
  );

function expectSpanish(mails, subjects) {
  expect(mails).toMatchObject(subjects.map((subject) => ({ locale: "es", subject: inSpanish(subject) })));
  expect(wordsOf(mails).filter((part) => /\b(you|your|this|here|password|and)\b/i.test(part))).toEqual([]);
}

test("a sign-up that names no offered language gets the default", async () => {
  for (const api of [scene.api, speaking("tlh")])
    expect((await api.signUp(newAccount())).user).toMatchObject({ locale: defaultLocale, timeZone: null });
});

describe.runIf(languages.es && languages.en)("in Spanish", () => {
  test("a sign-up by password, phone or provider takes the request's language, and a sign-in does not", async () => {
    const api = speaking("es-MX, en;q=0.5");
    const unnamed = { locale: "es", name: inSpanish("New user") };
    const account = newAccount();
    const visit = await scene.oidc.visit(api.startProviderSignIn({ provider: "oidc" }));

    expect((await api.signUp(account)).user.locale).toBe("es");
    expect((await api.signInWithPhone(await scene.textCode())).user).toMatchObject(unnamed);
    expect((await api.signInWithProvider(visit)).user).toMatchObject(unnamed);
    expect((await speaking("en").signIn(account)).user.locale).toBe("es");
  });

  test("so do the first account and an invited one", async () => {
    const env = { SIGN_UP: "invite", AUTH_SECRET: "a-secret-that-only-this-test-uses" };
    const server = await startServer(env);
    const signUp = (inviteToken) => speaking("es", {}, server).signUp({ ...newAccount(), inviteToken });

    const first = await signUp(firstAccountToken(env));
    const { api } = server.client(first.token);
    const team = await api.createTeam({ name: "Equipo" });
    const invited = await signUp((await api.createTeamInvite({ teamId: team.id, role: lowestRole })).token);

    expect([first.user.locale, invited.user.locale]).toEqual(["es", "es"]);
  });

  test("a code is texted in its account's language, or else in the request's", async () => {
    const textWith = (code) =>
      inSpanish(
        msg(
          "Your sign-in code is {code}. It works for {minutes, plural, one {# minute} other {# minutes}}.",
          { code, minutes: limits.phoneCodeSeconds / 60 },
        ),
      );

    const first = await scene.textCode(undefined, speaking("es"));
    await speaking("es").signInWithPhone(first);
    const second = await scene.textCode(first.phoneNumber, speaking("en"));

    expect(noticesTo(first.phoneNumber).map(({ text }) => text)).toEqual([
      textWith(first.code),
      textWith(second.code),
    ]);
    expect(noticesTo((await scene.textCode(undefined, speaking("en"))).phoneNumber)).toMatchObject([
      { locale: "en" },
    ]);
  });

  test("each mail about an account is in its language, whatever the request's", async () => {
    const ada = await addSpaniard();
    const { api } = ada;
    const email = `new-${ada.email}`;

    await api.verifyEmail({ token: scene.linkFor(ada.email, "verify-email") });
    await api.removePasskey(await createSoftwarePasskey().add(api));
    await scene.linkOidc(ada);
    const [{ name }] = (await api.getAuthMethods()).providers;
    const provider = (t) => t(name);
    await api.unlinkProvider({ provider: "oidc" });
    await turnOnSecondFactor(ada);
    await api.renewBackupCodes({ password });
    await api.disableTwoFactor({ password });
    await api.changePassword({ currentPassword: password, newPassword: password });
    await api.requestEmailChange({ email, password });
    await api.verifyEmail({ token: scene.linkFor(email, "verify-email") });
    await api.deleteMe({ password });

    expectSpanish(noticesTo(ada.email), [
      "Verify your address",
      "A passkey was added to your account",
      "A passkey was removed from your account",
      msg("{provider} was linked to your account", { provider }),
      msg("{provider} was unlinked from your account", { provider }),
      "A second factor was turned on for your account",
      "New backup codes were made for your account",
      "Your second factor was turned off",
      "Your password was changed",
      "Your address was changed",
    ]);
    expectSpanish(noticesTo(email), ["Verify your address", "Your account was deleted"]);
  });

  test("so are those of a reset, while its preview is in the request's", async () => {
    const ada = await addSpaniard();
    await createSoftwarePasskey().add(ada.api);
    const api = speaking("en");

    await api.requestPasswordReset(ada);
    const token = scene.linkFor(ada.email, "reset-password");
    expect((await api.previewPasswordReset({ token })).removes).toEqual(["passkeys"]);
    expect((await speaking("es").previewPasswordReset({ token })).removes).toEqual([inSpanish("passkeys")]);
    await api.resetPassword({ token, newPassword: password });

    const [, ...mails] = noticesTo(ada.email);
    expectSpanish(mails, [
      "Reset your password",
      "Other ways to sign in were removed",
      "Your password was changed",
    ]);
    for (const { text } of mails.slice(0, 2)) expect(text).toContain(inSpanish("passkeys"));
  });

  test("a device is described in the language of whoever lists it", async () => {
    const firefox = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
    const { token } = await speaking("en", { "user-agent": firefox }).signInWithPhone(await scene.textCode());

    const { items } = await speaking("es", { authorization: `Bearer ${token}` }).listAuthSessions({});

    expect(items).toMatchObject([
      { device: inSpanish(msg("{browser} on {system}", { browser: "Firefox", system: "Linux" })) },
    ]);
  });
});
