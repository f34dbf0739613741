import { AppError } from "../../../platform/app-error.ts";
import type { Authenticator, Credentials, Session } from "../../../platform/session.ts";
import type { Auth } from "../core/auth.ts";
import { setSessionCookie } from "./cookie.ts";
import { extendSessions, findEndedSessionIds, findLiveSessions, markCookieRenewed } from "./repository.ts";
import { renewalSeconds, sessionSeconds } from "./session-life.ts";

/** A session's token has at most two parts: itself and a signature. */
const isJwt = (token: string): boolean => token.split(".").length === 3;

const isDue = (lastRenewedMs: number): boolean => Date.now() - lastRenewedMs > renewalSeconds * 1000;

type Found = Session & { expiresAt: Date; updatedAt: Date };

function pick(row: Omit<Found, "credential">, credential: Session["credential"]): Found {
  const { id, userId, token, expiresAt, updatedAt } = row;
  return { id, userId, token, expiresAt, updatedAt, credential };
}

export const bearerHeaders = (token: string): Headers => new Headers({ authorization: `Bearer ${token}` });

export function createAuthenticator(auth: Auth): Authenticator {
  const { db, betterAuth, places } = auth;

  async function findByJwt(token: string): Promise<Found | undefined> {
    const { payload } = await betterAuth.api.verifyJWT({ body: { token } });
    // Asked even of a JWT that failed: Better Auth also says so when the database is down, and then this throws.
    const [session] = await findLiveSessions(db, typeof payload?.sid === "string" ? [payload.sid] : []);
    return session && pick(session, "jwt");
  }

  async function find(credentials: Credentials): Promise<Found | undefined> {
    const isToken = "token" in credentials;
    // A socket's token can be any text, also one that no header may hold.
    if (isToken && !/^[!-~]+$/.test(credentials.token)) return undefined;
    if (isToken && isJwt(credentials.token)) return findByJwt(credentials.token);

    const response = await betterAuth.api.getSession({
      headers: isToken ? bearerHeaders(credentials.token) : new Headers(credentials),
    });
    return response ? pick(response.session, isToken ? "token" : "cookie") : undefined;
  }

  return {
    async authenticate(credentials, http) {
      const found = await find(credentials);
      if (!found) throw new AppError("UNAUTHORIZED", "You are not signed in, or your session has ended.");
      const { expiresAt, updatedAt, ...session } = found;

      const isSessionDue = isDue(expiresAt.getTime() - sessionSeconds * 1000);
      if (isSessionDue) await extendSessions(db, [session.id]);
      const isCookieDue = "cookie" in credentials && (isSessionDue || isDue(updatedAt.getTime()));
      if (http && isCookieDue) {
        await markCookieRenewed(db, session.id);
        await setSessionCookie(auth, http, session.token);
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
