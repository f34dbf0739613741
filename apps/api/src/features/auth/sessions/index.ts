import type { AuthSession, authContracts } from "@repo/models";
import { isAPIError } from "better-auth/api";
import { AppError, type Handlers, type Translate, translatorFor } from "#kit";
import type { Session } from "../../../core/session.ts";
import type { Auth } from "../core/auth.ts";
import { refuseJwt, sessionEnded } from "../core/refusals.ts";
import { clearSessionCookie } from "./cookie.ts";
import { describeDevice } from "./describe-device.ts";
import { endSessions } from "./end-sessions.ts";
import { listSessions, type SessionRow } from "./repository.ts";
import { sessionSeconds } from "./session-life.ts";

async function toAuthSession(row: SessionRow, current: Session, t: Translate): Promise<AuthSession> {
  return {
    id: row.id,
    isCurrent: row.id === current.id,
    device: await describeDevice(row.userAgent, t),
    createdAt: row.createdAt.toISOString(),
    lastUsedAt: new Date(row.expiresAt.getTime() - sessionSeconds * 1000).toISOString(),
  };
}

export function sessionsHandlers(auth: Auth): Handlers<typeof authContracts.sessions> {
  const { db, betterAuth } = auth;

  return {
    async listAuthSessions(query, { http, session, userId }) {
      const t = translatorFor(http.var.locale());
      const page = await listSessions(db, userId, query);
      return { ...page, items: await Promise.all(page.items.map((row) => toAuthSession(row, session, t))) };
    },

    async signOut(_, { http, session, userId }) {
      await db.transaction((tx) => endSessions(auth, tx, userId, { only: session.id }));
      clearSessionCookie(auth, http);
      return {};
    },

    async endAuthSession({ id }, { userId }) {
      if (await db.transaction((tx) => endSessions(auth, tx, userId, { only: id }))) return {};
      throw new AppError("NOT_FOUND", "There is no such session. It may have ended already.");
    },

    async endOtherAuthSessions(_, { session, userId }) {
      await db.transaction((tx) => endSessions(auth, tx, userId, { except: session.id }));
      return {};
    },

    getJwt(_, { session }) {
      // A JWT that could renew itself would not be short-lived.
      refuseJwt(session);
      const headers = new Headers({ authorization: `Bearer ${session.token}` });
      return betterAuth.api.getToken({ headers }).catch((error: unknown) => {
        const hasEnded = isAPIError(error) && error.body?.code === "UNAUTHORIZED";
        throw hasEnded ? sessionEnded() : error;
      });
    },

    getJwks: () => betterAuth.api.getJwks(),
  };
}
