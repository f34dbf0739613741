import { and, eq, gt, lt, ne, or, sql } from "drizzle-orm";
import { contains, isAnyOf } from "../../db/conditions.ts";
import type { Queries } from "../../db/database.ts";
import { type UserRow, users } from "../users/tables.ts";
import { renewalSeconds, sessionSeconds } from "./session-life.ts";
import { accounts, sessions, verifications } from "./tables.ts";

type SessionRow = { id: string; userId: string; token: string; expiresAt: Date; updatedAt: Date };

export function findLiveSessions(db: Queries, ids: string[]): Promise<SessionRow[]> {
  const { id, userId, token, expiresAt, updatedAt } = sessions;
  return db
    .select({ id, userId, token, expiresAt, updatedAt })
    .from(sessions)
    .where(and(isAnyOf(sessions.id, ids), gt(sessions.expiresAt, sql`now()`)));
}

export async function findEndedSessionIds(db: Queries, ids: string[]): Promise<Set<string>> {
  const { rows } = await db.execute<{ id: string }>(sql`
    select id from unnest(${sql.param(ids)}::uuid[]) as asked (id)
    where not exists (select from sessions where id = asked.id and expires_at > now())`);
  return new Set(rows.map((row) => row.id));
}

/**
 * Extends those that are due and still live. It leaves `updated_at` at their previous extension, which tells the
 * next request that the cookie is due too. A locked row waits for its next use, so that nodes cannot deadlock.
 */
export async function extendSessions(db: Queries, ids: string[]): Promise<void> {
  const life = sql`make_interval(secs => ${sessionSeconds})`;
  await db.execute(sql`
    update sessions set expires_at = now() + ${life}, updated_at = expires_at - ${life}
    where id in (
      select id from sessions
      where ${isAnyOf(sessions.id, ids)} and expires_at > now()
        and expires_at < now() + make_interval(secs => ${sessionSeconds - renewalSeconds})
      for update skip locked)`);
}

export async function markCookieRenewed(db: Queries, sessionId: string): Promise<void> {
  await db.update(sessions).set({ updatedAt: new Date() }).where(eq(sessions.id, sessionId));
}

/** Those of `numbers` that have an account, the oldest account first. */
export async function findPhoneNumbers(db: Queries, numbers: string[]): Promise<string[]> {
  const rows = await db
    .select({ number: users.phoneNumber })
    .from(users)
    .where(isAnyOf(users.phoneNumber, numbers))
    .orderBy(users.createdAt, users.id);
  return rows.flatMap((row) => row.number ?? []);
}

export async function findPasswordHash(db: Queries, email: string): Promise<string | null | undefined> {
  const [account] = await db
    .select({ hash: accounts.password })
    .from(accounts)
    .innerJoin(users, eq(users.id, accounts.userId))
    .where(and(eq(users.email, email), eq(accounts.providerId, "credential")));
  return account?.hash;
}

export async function deleteSession(db: Queries, token: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.token, token));
}

/** Resolves to the ids of the sessions that were deleted. */
export async function deleteSessionsOf(db: Queries, userId: string, exceptId?: string): Promise<string[]> {
  const rows = await db
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), exceptId ? ne(sessions.id, exceptId) : undefined))
    .returning({ id: sessions.id });
  return rows.map((row) => row.id);
}

/** A reset token holds its user's id, and a one-time code is filed under its phone number. */
export async function deleteVerificationsOf(
  db: Queries,
  user: Pick<UserRow, "id"> & Partial<UserRow>,
): Promise<void> {
  const byPhone = user.phoneNumber ? contains(verifications.identifier, user.phoneNumber) : undefined;
  await db.delete(verifications).where(or(eq(verifications.value, user.id), byPhone));
}

export async function deleteExpired(db: Queries): Promise<void> {
  await db.delete(sessions).where(lt(sessions.expiresAt, sql`now()`));
  await db.delete(verifications).where(lt(verifications.expiresAt, sql`now()`));
}
