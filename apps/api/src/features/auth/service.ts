import { randomBytes } from "node:crypto";
import { type PublicKeys, rates, type SignedIn } from "@repo/models";
import { AppError } from "../../platform/app-error.ts";
import type { Authenticator, Session } from "../../platform/session.ts";
import type { Platform } from "../../platform.ts";
import { placeholderEmailDomain, type UsersService, usernameTaken } from "../users/service.ts";
import { bearerHeaders, createAuthenticator } from "./authenticator.ts";
import { createBetterAuth } from "./better-auth.ts";
import { isDemoLogin } from "./demo.ts";
import { findAccountNumber, toCanonicalNumber } from "./phone-numbers.ts";
import { emailTaken, refuse, unusableEmail, wrongLogin } from "./refusals.ts";
import { deleteSession, deleteSessionsOf, deleteVerificationsOf, findPasswordHash } from "./repository.ts";
import { lengthenCookie } from "./session-life.ts";

/** A result, with the cookies that a browser needs to go with it. */
export type WithCookies<Result> = Result & { cookies: string[] };

type NewAccount = { email: string; password: string; name: string; username: string };

export type AuthService = Authenticator & {
  signUp(account: NewAccount): Promise<WithCookies<SignedIn>>;
  signIn(email: string, password: string): Promise<WithCookies<SignedIn>>;
  signOut(session: Session): Promise<WithCookies<object>>;
  issueJwt(session: Session): Promise<{ token: string }>;
  readJwks(): Promise<PublicKeys>;
  changePassword(session: Session, currentPassword: string, newPassword: string): Promise<void>;
  requestPasswordReset(email: string): Promise<void>;
  resetPassword(token: string, newPassword: string): Promise<void>;
  sendPhoneCode(phoneNumber: string): Promise<void>;
  signInWithPhone(phoneNumber: string, code: string): Promise<WithCookies<SignedIn & { isNewUser: boolean }>>;
};

type NewSession = { headers: Headers; response: { token: string | null; user: { id: string } } };

export function createAuthService(platform: Platform, users: UsersService): AuthService {
  const { config, db, broadcast, createLimit, log, sendMail, sendSms } = platform;
  const auth = createBetterAuth(platform, users, lockOthersOut);
  const limitNotices = createLimit("codes and links for one recipient", rates.noticesPerRecipient);

  /** After a password changes, whoever knew the old one or held a reset link loses the account. */
  async function lockOthersOut(userId: string, exceptSessionId?: string): Promise<void> {
    await deleteVerificationsOf(db, { id: userId });
    broadcast.closeSessions(await deleteSessionsOf(db, userId, exceptSessionId));
  }

  async function toSignedIn({
    headers,
    response: { token, user },
  }: NewSession): Promise<WithCookies<SignedIn>> {
    if (!token) throw new Error("Better Auth started no session.");
    const cookies = headers.getSetCookie().map(lengthenCookie);
    return { token, user: await users.readCurrent(user.id), cookies };
  }

  async function refuseTaken({ email, username }: NewAccount): Promise<void> {
    if (await users.findId("email", email)) throw emailTaken();
    if (await users.findId("username", username)) throw usernameTaken();
  }

  users.onDelete(async (tx, user) => {
    await deleteVerificationsOf(tx, user);
    const sessionIds = await deleteSessionsOf(tx, user.id);
    tx.afterCommit(() => broadcast.closeSessions(sessionIds));
  });

  return {
    ...createAuthenticator(platform, auth),

    async signUp(account) {
      if (account.email.endsWith(placeholderEmailDomain)) throw unusableEmail();
      await refuseTaken(account);
      const created = await auth.api
        .signUpEmail({ body: account, returnHeaders: true })
        .catch(async (error) => {
          // Someone may have won a race for the name, which Better Auth reports only as a failure.
          await refuseTaken(account);
          return refuse(error);
        });
      return toSignedIn(created);
    },

    async signIn(email, password) {
      if (config.NODE_ENV === "production" && isDemoLogin(email, password)) throw wrongLogin();
      const hash = await findPasswordHash(db, email);
      const signedIn = await auth.api
        .signInEmail({ body: { email, password }, returnHeaders: true })
        .then(toSignedIn, refuse);
      // The password may have changed while it was being checked, too early to end this new session.
      if ((await findPasswordHash(db, email)) === hash) return signedIn;
      await deleteSession(db, signedIn.token);
      throw wrongLogin();
    },

    async signOut(session) {
      // Better Auth would report success even if it could not delete the session. It only clears the cookie.
      await deleteSession(db, session.token);
      broadcast.closeSessions([session.id]);
      const { headers } = await auth.api.signOut({ headers: new Headers(), returnHeaders: true });
      return { cookies: headers.getSetCookie() };
    },

    issueJwt(session) {
      // A JWT that could renew itself would not be short-lived.
      if (session.credential === "jwt")
        throw new AppError("FORBIDDEN", "Ask with the session's token, not a JWT.");
      return auth.api.getToken({ headers: bearerHeaders(session.token) }).catch(refuse);
    },

    readJwks: () => auth.api.getJwks(),

    async changePassword(session, currentPassword, newPassword) {
      const headers = bearerHeaders(session.token);
      await auth.api.changePassword({ headers, body: { currentPassword, newPassword } }).catch(refuse);
      await lockOthersOut(session.userId, session.id);
    },

    async requestPasswordReset(email) {
      if (!sendMail)
        throw new AppError("NOT_FOUND", "This server sends no mail, so it cannot reset passwords.");
      await limitNotices(email);
      await auth.api.requestPasswordReset({ body: { email } }).catch(refuse);
    },

    async resetPassword(token, newPassword) {
      await auth.api.resetPassword({ body: { token, newPassword } }).catch(refuse);
    },

    async sendPhoneCode(typed) {
      if (!sendSms) throw noPhones();
      await limitNotices(toCanonicalNumber(typed));
      const phoneNumber = await findAccountNumber(db, typed);
      await auth.api.sendPhoneNumberOTP({ body: { phoneNumber } }).catch((err: unknown) => {
        log.warn({ err }, "A code was not sent");
        throw new AppError("UNAVAILABLE", "The code could not be sent. Check the number and try again.");
      });
    },

    async signInWithPhone(typed, code) {
      if (!sendSms) throw noPhones();
      const phoneNumber = await findAccountNumber(db, typed);
      // Used only if the number has no account yet.
      const username = `user_${randomBytes(5).toString("hex")}`;
      const signedIn = await auth.api
        .verifyPhoneNumber({ body: { phoneNumber, code, username }, returnHeaders: true })
        .then(toSignedIn, refuse);
      return { ...signedIn, isNewUser: signedIn.user.username === username };
    },
  };
}

const noPhones = (): AppError => new AppError("NOT_FOUND", "This server does not offer sign-in by phone.");
