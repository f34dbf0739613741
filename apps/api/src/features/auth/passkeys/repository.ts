import { and, eq, sql } from "drizzle-orm";
import type { Queries } from "#kit";
import { passkeys } from "../tables.ts";

export type PasskeyRow = typeof passkeys.$inferSelect;

export function listPasskeys(db: Queries, userId: string): Promise<PasskeyRow[]> {
  return db
    .select()
    .from(passkeys)
    .where(eq(passkeys.userId, userId))
    .orderBy(passkeys.createdAt, passkeys.id);
}

export async function findPasskey(db: Queries, credentialId: string): Promise<PasskeyRow | undefined> {
  const [row] = await db.select().from(passkeys).where(eq(passkeys.credentialId, credentialId));
  return row;
}

/** Resolves to nothing if some account has that passkey already. */
export async function insertPasskey(
  db: Queries,
  passkey: typeof passkeys.$inferInsert,
): Promise<PasskeyRow | undefined> {
  const [row] = await db.insert(passkeys).values(passkey).onConflictDoNothing().returning();
  return row;
}

/** Resolves to whether it is still there. */
export async function markPasskeyUsed(db: Queries, id: string, signCount: number): Promise<boolean> {
  const { rowCount } = await db
    .update(passkeys)
    .set({ signCount, lastUsedAt: sql`now()` })
    .where(eq(passkeys.id, id));
  return rowCount === 1;
}

/** One of a user's, or all. Resolves to how many there were. */
export async function deletePasskeys(db: Queries, userId: string, id?: string): Promise<number> {
  const { rowCount } = await db
    .delete(passkeys)
    .where(and(eq(passkeys.userId, userId), id ? eq(passkeys.id, id) : undefined));
  return rowCount ?? 0;
}
