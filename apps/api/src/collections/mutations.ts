import { and, eq, gte, type SQL, sql } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { AppError } from "../platform/app-error.ts";
import { collectionMutations as mutations, collectionRefusals as refusals } from "./tables.ts";

/** Two authors, scopes or collections may use one id without meeting. */
export type MutationKey = { id: string; userId: string; scopeId: string; collection: string };

export type StoredMutation = { kind: string; rowId: string; version: number };

const hasKey = (table: typeof mutations | typeof refusals, key: MutationKey): SQL | undefined =>
  and(
    eq(table.id, key.id),
    eq(table.userId, key.userId),
    eq(table.scopeId, key.scopeId),
    eq(table.collection, key.collection),
  );

export async function findMutation(db: Queries, key: MutationKey): Promise<StoredMutation | undefined> {
  const [mutation] = await db.select().from(mutations).where(hasKey(mutations, key));
  return mutation;
}

export async function insertMutation(db: Queries, key: MutationKey, stored: StoredMutation): Promise<void> {
  await db.insert(mutations).values({ ...key, ...stored });
}

/** The refusal of this attempt, or of a later one. */
export async function findRefusal(
  db: Queries,
  key: MutationKey,
  attempt: number,
): Promise<AppError | undefined> {
  const [found] = await db
    .select()
    .from(refusals)
    .where(and(hasKey(refusals, key), gte(refusals.attempt, attempt)));
  return found && new AppError(found.code, found.message, { fields: found.fields ?? undefined });
}

export async function saveRefusal(
  db: Queries,
  key: MutationKey,
  attempt: number,
  error: AppError,
): Promise<void> {
  const refusal = { attempt, code: error.code, message: error.message, fields: error.details.fields ?? null };
  await db
    .insert(refusals)
    .values({ ...key, ...refusal })
    .onConflictDoUpdate({
      target: [refusals.id, refusals.userId, refusals.scopeId, refusals.collection],
      set: { ...refusal, createdAt: sql`now()` },
      setWhere: sql`${refusals.attempt} < ${attempt}`,
    });
}
