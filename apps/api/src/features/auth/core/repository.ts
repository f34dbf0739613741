import { eq } from "drizzle-orm";
import type { Queries } from "../../../db/database.ts";
import { onlyRow } from "../../../db/rows.ts";
import { type UserRow, users } from "../../users/tables.ts";

// The columns of a user that say how they sign in. Their profile is the users feature's.

export async function findUserBy(
  db: Queries,
  column: "id" | "email" | "phoneNumber",
  value: string,
): Promise<UserRow | undefined> {
  const [row] = await db.select().from(users).where(eq(users[column], value));
  return row;
}

export function insertUser(db: Queries, user: typeof users.$inferInsert): Promise<UserRow> {
  return db.insert(users).values(user).returning().then(onlyRow);
}

export async function updateUser(db: Queries, id: string, changes: Partial<UserRow>): Promise<void> {
  await db
    .update(users)
    .set({ ...changes, updatedAt: new Date() })
    .where(eq(users.id, id));
}
