import { type Collection, highestRole, type TeamRole } from "@repo/models";
import { AppError } from "../core/app-error.ts";
import type { Queries, Transaction } from "../db/database.ts";
import { lockUsers } from "../platform/access/lock-users.ts";
import type { Members } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";

// A user's own scope is treated as a team of one, whose owner they are.

export async function findScopeRole(
  { teams }: Platform,
  db: Queries,
  { scope }: Collection,
  scopeId: string,
  userId: string,
): Promise<TeamRole | undefined> {
  if (scope === "team") return teams.findRole(db, scopeId, userId);
  return scopeId === userId ? highestRole : undefined;
}

/**
 * Makes the writes of a scope take turns, with each other and with changes of its members. The lock is its first
 * statement. With `userId`, an outsider locks nothing, and finds no members.
 */
export async function lockScope(
  { teams }: Platform,
  tx: Transaction,
  { scope }: Pick<Collection, "scope">,
  scopeId: string,
  userId?: string,
): Promise<Members> {
  if (scope === "team") return userId ? teams.lockIfMember(tx, scopeId, userId) : teams.lock(tx, scopeId);
  return new Map((await lockUsers(tx, [scopeId])).map((id) => [id, highestRole]));
}

/** Tabs share one cookie, so a request may arrive as whoever signed in last. */
export function requireSameUser(userId: string, asUserId: string | undefined): void {
  if (asUserId && asUserId !== userId) throw new AppError("UNAUTHORIZED", "Someone else has signed in.");
}
