import { randomUUID } from "node:crypto";
import type { Queries } from "../db/database.ts";
import { toStoredToken } from "../features/auth/sessions/stored-token.ts";
import { sessions } from "../features/auth/tables.ts";
import { users } from "../features/users/tables.ts";

export type Account = { id: string; token: string; name: string; username: string; email: string };

/** Writes an account with a session and no password, since hashing one takes most of a sign-up's time. */
export async function insertAccount(db: Queries, profile: Omit<Account, "id" | "token">): Promise<Account> {
  const [id, token] = [randomUUID(), randomUUID()];
  await db.insert(users).values({ ...profile, id });
  await db.insert(sessions).values({
    userId: id,
    token: toStoredToken(token),
    expiresAt: new Date(Date.now() + 30 * 24 * 3600_000),
  });
  return { ...profile, id, token };
}
