import { type authContract, rates } from "@repo/models";
import type { Handlers } from "../../handlers.ts";
import { limitByAddress } from "../../http/client-address.ts";
import type { HttpContext } from "../../http/context.ts";
import type { Platform } from "../../platform.ts";
import type { UsersService } from "../users/service.ts";
import { listDemoAccounts } from "./demo.ts";
import type { AuthService, WithCookies } from "./service.ts";

function setCookies<Result>(http: HttpContext, result: WithCookies<Result>): Result {
  for (const cookie of result.cookies) http.header("set-cookie", cookie, { append: true });
  return result;
}

const done = (): Record<string, never> => ({});

export function authHandlers(
  { config, createLimit, sendMail, sendSms }: Platform,
  auth: AuthService,
  users: UsersService,
): Handlers<typeof authContract> {
  const limitSignUps = limitByAddress(createLimit("sign-ups", rates.signUpsPerAddress));
  const limitPasswordTries = limitByAddress(createLimit("password tries", rates.passwordTriesPerAddress));
  const limitCodeTries = limitByAddress(createLimit("code tries", rates.codeTriesPerAddress));
  const limitNotices = limitByAddress(createLimit("codes and links", rates.noticesPerAddress));

  return {
    getAuthOptions: async () => ({
      canUsePhone: Boolean(sendSms),
      canResetPassword: Boolean(sendMail),
      demoAccounts: config.NODE_ENV === "development" ? await listDemoAccounts(users) : [],
    }),
    signUp: {
      middleware: [limitSignUps],
      handle: async (account, { http }) => setCookies(http, await auth.signUp(account)),
    },
    signIn: {
      middleware: [limitPasswordTries],
      handle: async ({ email, password }, { http }) => setCookies(http, await auth.signIn(email, password)),
    },
    async signOut(_, { http, session }) {
      setCookies(http, await auth.signOut(session));
      return done();
    },
    getJwt: (_, { session }) => auth.issueJwt(session),
    getJwks: () => auth.readJwks(),
    changePassword: {
      middleware: [limitPasswordTries],
      handle: ({ currentPassword, newPassword }, { session }) =>
        auth.changePassword(session, currentPassword, newPassword).then(done),
    },
    requestPasswordReset: {
      middleware: [limitNotices],
      handle: ({ email }) => auth.requestPasswordReset(email).then(done),
    },
    resetPassword: {
      middleware: [limitCodeTries],
      handle: ({ token, newPassword }) => auth.resetPassword(token, newPassword).then(done),
    },
    sendPhoneCode: {
      middleware: [limitNotices],
      handle: ({ phoneNumber }) => auth.sendPhoneCode(phoneNumber).then(done),
    },
    signInWithPhone: {
      middleware: [limitCodeTries],
      handle: async ({ phoneNumber, code }, { http }) =>
        setCookies(http, await auth.signInWithPhone(phoneNumber, code)),
    },
  };
}
