import { AppError } from "../../platform/app-error.ts";
import type { Authenticator, Credentials, Session } from "../../platform/session.ts";
import type { Platform } from "../../platform.ts";
import type { BetterAuth } from "./better-auth.ts";
import { findEndedSessionIds, findLiveSessions } from "./repository.ts";

/** A session's token has at most two parts: itself and a signature. */
const isJwt = (token: string): boolean => token.split(".").length === 3;

export const bearerHeaders = (token: string): Headers => new Headers({ authorization: `Bearer ${token}` });

export function createAuthenticator({ db }: Platform, auth: BetterAuth): Authenticator {
  async function findByJwt(token: string): Promise<Session | undefined> {
    const { payload } = await auth.api.verifyJWT({ body: { token } });
    // Asked even of a JWT that failed: Better Auth also says so when the database is down, and then this throws.
    const [session] = await findLiveSessions(db, typeof payload?.sid === "string" ? [payload.sid] : []);
    return session && { ...session, credential: "jwt" };
  }

  async function find(
    credentials: Credentials,
    setCookie?: (cookie: string) => void,
  ): Promise<Session | undefined> {
    const isToken = "token" in credentials;
    // A socket's token can be any text, also one that no header may hold.
    if (isToken && !/^[!-~]+$/.test(credentials.token)) return undefined;
    if (isToken && isJwt(credentials.token)) return findByJwt(credentials.token);

    const { response, headers } = await auth.api.getSession({
      headers: isToken ? bearerHeaders(credentials.token) : new Headers(credentials),
      // Extending a session without its cookie would let the cookie expire first.
      query: { disableRefresh: !isToken && !setCookie },
      returnHeaders: true,
    });
    if (!response) return undefined;
    if (!isToken) for (const cookie of headers.getSetCookie()) setCookie?.(cookie);

    const { id, userId, token } = response.session;
    return { id, userId, token, credential: isToken ? "token" : "cookie" };
  }

  return {
    async authenticate(credentials, setCookie) {
      const session = await find(credentials, setCookie);
      if (!session) throw new AppError("UNAUTHORIZED", "You are not signed in, or your session has ended.");
      return session;
    },

    findEndedSessionIds: (ids) => findEndedSessionIds(db, ids),
  };
}
