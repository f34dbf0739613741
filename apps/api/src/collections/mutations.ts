import type { ErrorWording } from "@repo/models";
import { phrasesOf } from "@repo/models/language";
import { type SQL, sql } from "drizzle-orm";
import { AppError } from "../core/app-error.ts";
import { isAnyIdIn } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import { onlyRow } from "../db/rows.ts";
import { collectionMutations as mutations, collectionRefusals as refusals } from "./tables.ts";

/** Two authors, scopes or collections may use one mutation id without meeting. */
export type Caller = { userId: string; scopeId: string };

type Key = { id: string; collection: string };

/** A batch has one for each collection that it changed. */
export type StoredMutation = Key & { kind: string; rowId: string; version: number };

export type StoredRefusal = Key &
  Pick<typeof refusals.$inferSelect, "attempt" | "code" | "message" | "fields" | "details">;

/** What became of the earlier copies of some mutations. */
export type Earlier = { stored: StoredMutation[]; refused: StoredRefusal[] };

const [userId, scopeId] = [sql.placeholder("userId"), sql.placeholder("scopeId")];

// The concat keeps Postgres from choosing the scope's index, and reading all its mutations.
const areAsked: SQL = sql`${isAnyIdIn(sql`id`, "ids")}
  and user_id = ${userId} and concat(scope_id) = concat(${scopeId}::uuid)`;

const selectEarlier = prepare((db) =>
  db
    .select({
      stored: sql<StoredMutation[]>`(select coalesce(json_agg(found), '[]') from (
        select id, collection, kind, row_id as "rowId", version from ${mutations} where ${areAsked}) found)`,
      refused: sql<StoredRefusal[]>`(select coalesce(json_agg(found), '[]') from (
        select id, collection, attempt, code, message, fields, details from ${refusals} where ${areAsked}) found)`,
    })
    .from(sql`(select) as nothing`),
);

export async function findEarlier(db: Queries, caller: Caller, ids: string[]): Promise<Earlier> {
  return ids.length === 0
    ? { stored: [], refused: [] }
    : onlyRow(await selectEarlier(db, { ...caller, ids }));
}

const addMutations = prepare((db) =>
  db
    .insert(mutations)
    .select(sql`select id, ${userId}::uuid, ${scopeId}::uuid, collection, kind, "rowId", version, now()
    from json_to_recordset(${sql.placeholder("stored")}) as stored (id uuid, collection text, kind text, "rowId" uuid, version bigint)`),
);

export async function insertMutations(db: Queries, caller: Caller, stored: StoredMutation[]): Promise<void> {
  await addMutations(db, { ...caller, stored: JSON.stringify(stored) });
}

/** `jsonb` refuses half a character, as in a title that was cut short. */
function storableTranslations(error: AppError): Record<string, ErrorWording> {
  const translations = error.translations();
  for (const wording of Object.values(translations)) wording.message = wording.message.toWellFormed();
  return translations;
}

/** Without the values of a conflict, which would outlive their row. */
export async function saveRefusal(
  db: Queries,
  key: Caller & Key,
  attempt: number,
  error: AppError,
): Promise<void> {
  const { fields = null, change, missing, conflict } = error.details;
  const isConflict = conflict !== undefined;
  // A conflict is worded anew for each copy.
  const details = {
    change,
    missing,
    isConflict,
    translations: isConflict ? undefined : storableTranslations(error),
  };
  const refusal = { attempt, code: error.code, message: error.message, fields, details };
  await db
    .insert(refusals)
    .values({ ...key, ...refusal })
    .onConflictDoUpdate({
      target: [refusals.id, refusals.userId, refusals.scopeId, refusals.collection],
      set: { ...refusal, createdAt: sql`now()` },
      setWhere: sql`${refusals.attempt} < ${attempt}`,
    });
}

/** A stored refusal, for a reader of any language. For one that it was not stored in, its English is looked up. */
export function restoreRefusal({ code, message, fields, details }: StoredRefusal): AppError {
  const phrases = phrasesOf({ message, fields: fields ?? undefined, translations: details?.translations });
  return new AppError(code, phrases.message, { fields: phrases.fields, missing: details?.missing });
}
