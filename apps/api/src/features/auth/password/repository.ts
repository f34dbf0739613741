import { and, eq, type SQL } from "drizzle-orm";
import type { Queries } from "#kit";
import { accounts } from "../tables.ts";

const isPasswordOf = (userId: string): SQL | undefined =>
  and(eq(accounts.userId, userId), eq(accounts.providerId, "credential"));

export async function findPasswordHash(db: Queries, userId: string): Promise<string | undefined> {
  const [account] = await db.select({ hash: accounts.password }).from(accounts).where(isPasswordOf(userId));
  return account?.hash ?? undefined;
}

export async function deletePassword(db: Queries, userId: string): Promise<void> {
  await db.delete(accounts).where(isPasswordOf(userId));
}

export async function storePasswordHash(tx: Queries, userId: string, hash: string): Promise<void> {
  await deletePassword(tx, userId);
  await tx.insert(accounts).values({ userId, accountId: userId, providerId: "credential", password: hash });
}
