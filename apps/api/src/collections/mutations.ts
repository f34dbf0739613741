import { type SQL, sql } from "drizzle-orm";
import { AppError } from "../core/app-error.ts";
import type { Queries } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import { onlyRow } from "../db/rows.ts";
import { collectionMutations as mutations, collectionRefusals as refusals } from "./tables.ts";

/** Two authors, scopes or collections may use one id without meeting. */
export type MutationKey = { id: string; userId: string; scopeId: string; collection: string };

type StoredMutation = { kind: string; rowId: string; version: number };

type StoredRefusal = Pick<typeof refusals.$inferSelect, "code" | "message" | "fields">;

/** What became of a request's earlier copies. `refusal` is that of this attempt, or of a later one. */
export type Earlier = { stored?: StoredMutation; refusal?: AppError };

const keyValues = {
  id: sql.placeholder("id"),
  userId: sql.placeholder("userId"),
  scopeId: sql.placeholder("scopeId"),
  collection: sql.placeholder("collection"),
};

// The concat keeps Postgres from choosing the scope's index, and reading all its mutations.
const hasKey: SQL = sql`id = ${keyValues.id} and user_id = ${keyValues.userId}
  and concat(scope_id, collection) = concat(${keyValues.scopeId}::uuid, ${keyValues.collection}::text)`;

const selectEarlier = prepare((db) =>
  db
    .select({
      stored: sql<StoredMutation | null>`(
        select json_build_object('kind', kind, 'rowId', row_id, 'version', version) from ${mutations} where ${hasKey})`,
      refusal: sql<StoredRefusal | null>`(
        select json_build_object('code', code, 'message', message, 'fields', fields) from ${refusals}
        where ${hasKey} and attempt >= ${sql.placeholder("attempt")})`,
    })
    .from(sql`(select) as nothing`),
);

export async function findEarlier(db: Queries, key: MutationKey, attempt?: number): Promise<Earlier> {
  const { stored, refusal } = onlyRow(await selectEarlier(db, { ...key, attempt: attempt ?? null }));
  return {
    stored: stored ?? undefined,
    refusal: refusal
      ? new AppError(refusal.code, refusal.message, { fields: refusal.fields ?? undefined })
      : undefined,
  };
}

const addMutation = prepare((db) =>
  db.insert(mutations).values({
    ...keyValues,
    kind: sql.placeholder("kind"),
    rowId: sql.placeholder("rowId"),
    version: sql.placeholder("version"),
  }),
);

export async function insertMutation(db: Queries, key: MutationKey, stored: StoredMutation): Promise<void> {
  await addMutation(db, { ...key, ...stored });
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
