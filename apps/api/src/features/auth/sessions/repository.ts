import { Id, type Page, type PageQuery } from "@repo/models";
import { generateRandomString } from "better-auth/crypto";
import { and, desc, eq, gt, ne, not, sql } from "drizzle-orm";
import { z } from "zod";
import { CursorTime, isAnyOf, prepare, type Queries, readCursor, toPage } from "#kit";
import { sessions } from "../tables.ts";
import { renewalSeconds, sessionSeconds } from "./session-life.ts";
import { hashPrefix, toStoredToken } from "./stored-token.ts";

export type SessionRow = typeof sessions.$inferSelect;

export type LiveSession = Pick<SessionRow, "id" | "userId" | "token" | "expiresAt" | "updatedAt">;

const isLive = gt(sessions.expiresAt, sql`now()`);

/** Only `signIn` may call this. Resolves to the session's token. */
export async function insertSession(db: Queries, userId: string, userAgent?: string): Promise<string> {
  const token = generateRandomString(32, "a-z", "A-Z", "0-9");
  const expiresAt = sql`now() + make_interval(secs => ${sessionSeconds})`;
  await db
    .insert(sessions)
    .values({ userId, token: toStoredToken(token), expiresAt, userAgent: userAgent?.slice(0, 300) });
  return token;
}

const selectByTokens = prepare((db) => {
  const { id, userId, token, expiresAt, updatedAt } = sessions;
  return db
    .select({ id, userId, token, expiresAt, updatedAt })
    .from(sessions)
    .where(and(isAnyOf(token, sql.placeholder("tokens")), isLive));
});

/** In the order of the tokens. It also finds a session that `hashPlainTokens` has yet to reach. */
export async function findSessionsByToken(
  db: Queries,
  tokens: readonly string[],
): Promise<(LiveSession | undefined)[]> {
  // What is stored must never pass for a token.
  const forms = tokens.map((token) => (token.startsWith(hashPrefix) ? [] : [toStoredToken(token), token]));
  const found = await selectByTokens(db, { tokens: forms.flat() });
  const byToken = new Map(found.map((session) => [session.token, session]));
  return forms.map(([hashed = "", plain = ""]) => byToken.get(hashed) ?? byToken.get(plain));
}

export function findLiveSessions(db: Queries, ids: string[]): Promise<SessionRow[]> {
  return db
    .select()
    .from(sessions)
    .where(and(isAnyOf(sessions.id, ids), isLive));
}

export async function listSessions(db: Queries, userId: string, query: PageQuery): Promise<Page<SessionRow>> {
  const before = readCursor(query.cursor, z.tuple([CursorTime, Id]));
  // As exact as the cursor, which JavaScript writes.
  const createdAt = sql`date_trunc('milliseconds', ${sessions.createdAt})`;
  const isOlder = before && sql`(${createdAt}, ${sessions.id}) < (${before[0]}, ${before[1]})`;
  const rows = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.userId, userId), isLive, isOlder))
    .orderBy(desc(createdAt), desc(sessions.id))
    .limit(query.limit + 1);
  return toPage(rows, query.limit, (row) => [row.createdAt, row.id]);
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

const touchSession = prepare((db) =>
  db
    .update(sessions)
    .set({ updatedAt: sql`now()` })
    .where(eq(sessions.id, sql.placeholder("sessionId"))),
);

export async function markCookieRenewed(db: Queries, sessionId: string): Promise<void> {
  await touchSession(db, { sessionId });
}

/** All of a user's sessions, or one, or all but one. Resolves to the ids of those that were deleted. */
export async function deleteSessions(
  db: Queries,
  userId: string,
  { only, except }: { only?: string; except?: string },
): Promise<string[]> {
  const isChosen = and(
    only ? eq(sessions.id, only) : undefined,
    except ? ne(sessions.id, except) : undefined,
  );
  const rows = await db
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), isChosen))
    .returning({ id: sessions.id });
  return rows.map((row) => row.id);
}

export async function deleteExpiredSessions(db: Queries): Promise<void> {
  await db.delete(sessions).where(not(isLive));
}
