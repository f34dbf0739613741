import { collectionLimits } from "@repo/models";
import { type SQL, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";

/** So that no statement runs into its timeout, or keeps many heads locked for long. */
const rowsAtOnce = 2000;

const expired = (table: string, days: number = collectionLimits.keptDays): SQL => sql`ctid = any(array(
  select ctid from ${sql.identifier(table)}
  where created_at < now() - make_interval(days => ${days})
  limit ${rowsAtOnce} for update skip locked
))`;

const prune = (table: string, days?: number): SQL =>
  sql`delete from ${sql.identifier(table)} where ${expired(table, days)}`;

// A client that is behind the newest pruned tombstone is told to reload.
const pruneTombstones = sql`
  with pruned as (
    delete from collection_tombstones where ${expired("collection_tombstones")} returning scope_id, collection, version
  )
  update collection_heads as head set pruned_version = greatest(pruned_version, newest.version)
  from (select scope_id, collection, max(version) as version from pruned group by 1, 2) newest
  where (head.scope_id, head.collection) = (newest.scope_id, newest.collection)`;

/** Forgets history, and what is kept only for clients that are behind, once it has had its time. */
export async function pruneCollections(db: Database): Promise<void> {
  const logs = ["collection_mutations", "collection_refusals", "collection_rewrites", "collection_starts"];
  const pruneHistory = prune("collection_history", collectionLimits.historyDays);
  for (const statement of [...logs.map((table) => prune(table)), pruneTombstones, pruneHistory]) {
    while ((await db.transaction((tx) => tx.execute(statement))).rowCount);
  }
}
