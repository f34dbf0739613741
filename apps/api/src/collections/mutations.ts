import { and, eq, gte, type SQL, sql } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import { AppError } from "../platform/app-error.ts";
import { collectionMutations as mutations, collectionRefusals as refusals } from "./tables.ts";

/** Two authors, scopes or collections may use one id without meeting. */
export type MutationKey = { id: string; userId: string; scopeId: string; collection: string };

export type StoredMutation = { kind: string; rowId: string; version: number };

const keyValues = {
  id: sql.placeholder("id"),
  userId: sql.placeholder("userId"),
  scopeId: sql.placeholder("scopeId"),
  collection: sql.placeholder("collection"),
};

// Given the scope too, Postgres may choose the scope's index, and read all its mutations.
const hasId = (table: typeof mutations | typeof refusals): SQL | undefined =>
  and(eq(table.id, keyValues.id), eq(table.userId, keyValues.userId));

const pick = <Row extends MutationKey>(rows: Row[], { scopeId, collection }: MutationKey): Row | undefined =>
  rows.find((row) => row.scopeId === scopeId && row.collection === collection);

const selectMutations = prepare((db) => db.select().from(mutations).where(hasId(mutations)));

export async function findMutation(db: Queries, key: MutationKey): Promise<StoredMutation | undefined> {
  return pick(await selectMutations(db, key), key);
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

const selectRefusals = prepare((db) =>
  db
    .select()
    .from(refusals)
    .where(and(hasId(refusals), gte(refusals.attempt, sql.placeholder("attempt")))),
);

/** The refusal of this attempt, or of a later one. */
export async function findRefusal(
  db: Queries,
  key: MutationKey,
  attempt: number,
): Promise<AppError | undefined> {
  const found = pick(await selectRefusals(db, { ...key, attempt }), key);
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
