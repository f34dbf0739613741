import { unescape as decodeLeniently } from "node:querystring";
import DataLoader from "dataloader";
import { AppError, waitForDatabase } from "#kit";
import type { Authenticator, Credentials, Session } from "../../../core/session.ts";
import type { Auth } from "../core/auth.ts";
import { readSessionCookie, readSignedToken, setSessionCookie } from "./cookie.ts";
import {
  extendSessions,
  findEndedSessionIds,
  findLiveSessions,
  findSessionsByToken,
  type LiveSession,
  markCookieRenewed,
} from "./repository.ts";
import { renewalSeconds, sessionSeconds } from "./session-life.ts";

/** A session's token has at most two parts: itself and a signature. */
const isJwt = (token: string): boolean => token.split(".").length === 3;

const isDue = (lastRenewedMs: number): boolean => Date.now() - lastRenewedMs > renewalSeconds * 1000;

function kindOf(credentials: Credentials): Session["credential"] {
  if ("cookie" in credentials) return "cookie";
  return isJwt(credentials.token) ? "jwt" : "token";
}

export function createAuthenticator(auth: Auth): Authenticator {
  const { db, betterAuth, places } = auth;
  // Requests that arrive together share a query. Nothing is kept, so a session that has ended is refused at once.
  const sessionsByToken = new DataLoader((tokens: readonly string[]) => findSessionsByToken(db, tokens), {
    cache: false,
    batchScheduleFn: setImmediate,
  });

  async function findByJwt(token: string): Promise<LiveSession | undefined> {
    const { payload } = await betterAuth.api.verifyJWT({ body: { token } });
    // Asked even of a JWT that failed: Better Auth also says so when the database is down, and then this throws.
    const [session] = await findLiveSessions(db, typeof payload?.sid === "string" ? [payload.sid] : []);
    return session;
  }

  function readToken(credentials: Credentials): string | undefined {
    if ("cookie" in credentials) return readSessionCookie(auth, credentials.cookie);
    const { token } = credentials;
    // The cookie's value also serves as a token.
    return token.includes(".") ? readSignedToken(auth, decodeLeniently(token)) : token;
  }

  async function find(credentials: Credentials): Promise<LiveSession | undefined> {
    // A socket's token can be any text, also one that Postgres would refuse.
    if ("token" in credentials && !/^[!-~]+$/.test(credentials.token)) return undefined;
    if ("token" in credentials && isJwt(credentials.token)) return findByJwt(credentials.token);
    const token = readToken(credentials);
    return token ? waitForDatabase(sessionsByToken.load(token)) : undefined;
  }

  return {
    async authenticate(credentials, http) {
      const found = await find(credentials);
      if (!found) throw new AppError("UNAUTHORIZED", "You are not signed in, or your session has ended.");
      const { id, userId, token, expiresAt, updatedAt } = found;
      const session = { id, userId, token, credential: kindOf(credentials) };

      const isSessionDue = isDue(expiresAt.getTime() - sessionSeconds * 1000);
      if (isSessionDue) await extendSessions(db, [session.id]);
      const isCookieDue = "cookie" in credentials && (isSessionDue || isDue(updatedAt.getTime()));
      const cookieToken = isCookieDue && readToken(credentials);
      if (http && cookieToken) {
        await markCookieRenewed(db, session.id);
        setSessionCookie(auth, http, cookieToken);
      }
      // A JWT is used from another service's network.
      if (http && (isSessionDue || isCookieDue) && session.credential !== "jwt")
        await places.remember(db, session.userId, http);
      return session;
    },

    extendSessions: (ids) => extendSessions(db, ids),
    findEndedSessionIds: (ids) => findEndedSessionIds(db, ids),
  };
}
