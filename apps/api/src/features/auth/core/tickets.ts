import { and, eq, gt, like, lt, not, or, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Queries } from "#kit";
import { hashToken, randomToken } from "../../../platform/access/tokens.ts";
import { verifications } from "../tables.ts";

type Ticket<Data> = Data & { userId: string | null };

/** A secret that carries a flow from one request to the next, with no cookie. Only its hash is stored. */
export type Tickets<Data> = {
  issue(db: Queries, ticket: Ticket<Data>): Promise<string>;
  find(db: Queries, token: string): Promise<Ticket<Data> | undefined>;
  /** For a kind of which a user has one at a time. */
  findOf(db: Queries, userId: string): Promise<Ticket<Data> | undefined>;
  /** Finds it and uses it up. */
  take(db: Queries, token: string): Promise<Ticket<Data> | undefined>;
  /** Finds it, unless it has had `maxTries` already. */
  countTry(db: Queries, token: string, maxTries: number): Promise<Ticket<Data> | undefined>;
  cancel(db: Queries, userId: string): Promise<unknown>;
  wasIssuedWithin(db: Queries, userId: string, seconds: number): Promise<boolean>;
  /** Picks out this kind, for `deleteTicketsOf`. */
  isOfKind: SQL;
};

/** For a ticket that says only whose it is. */
export const NoData: z.ZodType<object> = z.object({});

const isLive = gt(verifications.expiresAt, sql`now()`);

/** @example const unsubscribeLinks = defineTickets("unsubscribe", 3600, z.object({ list: z.string() })); */
export function defineTickets<Data extends object>(
  kind: string,
  seconds: number,
  schema: z.ZodType<Data>,
): Tickets<Data> {
  const identifierOf = (token: string): string => `ticket:${kind}:${hashToken(token)}`;
  const has = (token: string): SQL | undefined =>
    and(eq(verifications.identifier, identifierOf(token)), isLive);
  const isOfKind = like(verifications.identifier, `ticket:${kind}:%`);

  function read([row]: (typeof verifications.$inferSelect)[]): Ticket<Data> | undefined {
    return row && { ...schema.parse(JSON.parse(row.value)), userId: row.userId };
  }

  return {
    isOfKind,
    find: (db, token) => db.select().from(verifications).where(has(token)).then(read),
    findOf: (db, userId) =>
      db
        .select()
        .from(verifications)
        .where(and(eq(verifications.userId, userId), isOfKind, isLive))
        .then(read),
    take: (db, token) => db.delete(verifications).where(has(token)).returning().then(read),
    cancel: (db, userId) => db.delete(verifications).where(and(eq(verifications.userId, userId), isOfKind)),

    async issue(db, { userId, ...data }) {
      const token = randomToken();
      await db.insert(verifications).values({
        identifier: identifierOf(token),
        value: JSON.stringify(data),
        userId,
        expiresAt: sql`now() + make_interval(secs => ${seconds})`,
      });
      return token;
    },

    countTry: (db, token, maxTries) =>
      db
        .update(verifications)
        .set({ tries: sql`${verifications.tries} + 1` })
        .where(and(has(token), lt(verifications.tries, maxTries)))
        .returning()
        .then(read),

    async wasIssuedWithin(db, userId, lastSeconds) {
      const isRecent = gt(verifications.createdAt, sql`now() - make_interval(secs => ${lastSeconds})`);
      return (await db.$count(verifications, and(eq(verifications.userId, userId), isOfKind, isRecent))) > 0;
    },
  };
}

export async function deleteTicketsOf(db: Queries, userId: string, kept?: SQL): Promise<void> {
  // A reset link of the first release has its user's id as its value.
  const isTheirs = or(eq(verifications.userId, userId), eq(verifications.value, userId));
  await db.delete(verifications).where(and(isTheirs, kept && not(kept)));
}

/** Better Auth files a texted code under its number. */
export async function deleteCodesOf(db: Queries, phoneNumber: string): Promise<void> {
  // Not the codes of a longer number that starts the same.
  await db.delete(verifications).where(sql`${verifications.identifier} || ' ' like ${`%${phoneNumber} %`}`);
}

export async function deleteExpiredTickets(db: Queries): Promise<void> {
  await db.delete(verifications).where(not(isLive));
}
