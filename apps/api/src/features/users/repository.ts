import type { Page, SearchQuery } from "@repo/models";
import { Text, withoutSigns } from "@repo/models";
import { and, type Column, eq, gt, type SQL, sql } from "drizzle-orm";
import { isAnyOf, matches, onlyRow, prepare, type Queries, readCursor, type Transaction, toPage } from "#kit";
import type { Prepared } from "../../db/prepare.ts";
import { teamMembers } from "../teams/tables.ts";
import { type UserRow, users } from "./tables.ts";

const teammateIds = (userId: string): SQL => sql`
  select theirs.user_id from ${teamMembers} mine join ${teamMembers} theirs using (team_id)
  where mine.user_id = ${userId} and theirs.user_id <> mine.user_id`;

export const isSelfOrTeammate = (userId: string): SQL =>
  sql`${users.id} in (select ${userId}::uuid union ${teammateIds(userId)})`;

export async function findTeammateIds(db: Queries, userId: string): Promise<string[]> {
  const rows = await db
    .selectDistinct({ id: sql<string>`user_id` })
    .from(sql`(${teammateIds(userId)}) teammates`);
  return rows.map(({ id }) => id);
}

export async function listUsers(
  db: Queries,
  { q, cursor, limit }: SearchQuery,
  only?: SQL,
): Promise<Page<UserRow>> {
  const after = readCursor(cursor, Text);
  const rows = await db
    .select()
    .from(users)
    .where(
      and(only, matches(users.searchText, withoutSigns(q)), after ? gt(users.username, after) : undefined),
    )
    .orderBy(users.username)
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row.username);
}

export function findUsers(db: Queries, ids: string[], only?: SQL): Promise<UserRow[]> {
  return db
    .select()
    .from(users)
    .where(and(only, isAnyOf(users.id, ids)));
}

const selectBy = (column: Column): Prepared<UserRow[]> =>
  prepare((db) =>
    db
      .select()
      .from(users)
      .where(eq(column, sql.placeholder("value"))),
  );

const selectors = {
  id: selectBy(users.id),
  username: selectBy(users.username),
  email: selectBy(users.email),
  phoneNumber: selectBy(users.phoneNumber),
};

export async function findUserBy(
  db: Queries,
  column: keyof typeof selectors,
  value: string,
): Promise<UserRow | undefined> {
  const [row] = await selectors[column](db, { value });
  return row;
}

export async function hasUsers(db: Queries): Promise<boolean> {
  return (await db.select({ id: users.id }).from(users).limit(1)).length > 0;
}

/** Until the transaction ends, no other one can add a row that refers to this user. */
export async function lockUser(tx: Transaction, id: string): Promise<UserRow | undefined> {
  tx.takeTurn(id);
  const [row] = await tx.select().from(users).where(eq(users.id, id)).for("update");
  return row;
}

const selectLocked = prepare((db) =>
  db
    .select()
    .from(users)
    .where(eq(users.id, sql.placeholder("id")))
    .for("no key update"),
);

/** Makes one account's changes take turns. Other transactions may still add rows that refer to it. */
export async function lockAccountRow(tx: Transaction | Queries, id: string): Promise<UserRow | undefined> {
  if ("takeTurn" in tx) tx.takeTurn(id);
  const [row] = await selectLocked(tx, { id });
  return row;
}

export function insertUser(db: Queries, user: typeof users.$inferInsert): Promise<UserRow> {
  return db.insert(users).values(user).returning().then(onlyRow);
}

export async function updateUser(
  db: Queries,
  id: string,
  changes: Partial<UserRow>,
): Promise<UserRow | undefined> {
  const [row] = await db
    .update(users)
    .set({ ...changes, updatedAt: new Date() })
    .where(eq(users.id, id))
    .returning();
  return row;
}

export async function deleteUser(db: Queries, id: string): Promise<void> {
  await db.delete(users).where(eq(users.id, id));
}
