import { and, eq, type SQL, sql } from "drizzle-orm";
import { isAnyOf, prepare, type Queries } from "#kit";
import { apiKeys } from "../tables.ts";

export const isUnexpired: SQL = sql`(${apiKeys.expiresAt} is null or ${apiKeys.expiresAt} > now())`;

const selectByToken = prepare((db) =>
  db
    .select({ id: apiKeys.id, lastUsedAt: apiKeys.lastUsedAt })
    .from(apiKeys)
    .where(and(eq(apiKeys.tokenHash, sql.placeholder("tokenHash")), isUnexpired)),
);

export async function findLiveKey(
  db: Queries,
  tokenHash: string,
): Promise<{ id: string; lastUsedAt: string | null } | undefined> {
  return (await selectByToken(db, { tokenHash }))[0];
}

export async function findLiveIds(db: Queries, ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const live = await db
    .select({ id: apiKeys.id })
    .from(apiKeys)
    .where(and(isAnyOf(apiKeys.id, ids), isUnexpired));
  return live.map(({ id }) => id);
}

/** So that a busy key does not write at each request. */
export const useNotedEveryMs = 60_000;

export async function noteUse(db: Queries, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const isDue = sql`coalesce(${apiKeys.lastUsedAt} < now() - make_interval(secs => ${useNotedEveryMs / 1000}), true)`;
  await db
    .update(apiKeys)
    .set({ lastUsedAt: sql`now()` })
    .where(and(isAnyOf(apiKeys.id, ids), isDue));
}
