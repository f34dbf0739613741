import type { Collection, TeamRole } from "@repo/models";
import { and, eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { serverStart } from "../db/collection-functions.ts";
import type { Queries } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import { onlyRow } from "../db/rows.ts";
import type { StoredCollection } from "./stored.ts";
import { collectionHeads, collectionStarts } from "./tables.ts";

// An epoch says which history a version belongs to. It is a table's stamp, a dash, and a run of Postgres.

/** With another role or other rules, a member sees other rows or fields, though none has a new version. So they get another epoch. */
export const epochFor = (collection: Collection, role: TeamRole, epoch: string): string =>
  collection.viewTagFor(role) + epoch;

/**
 * Changes whenever rows may have changed without a new version, with no step for an operator to forget. TRUNCATE,
 * a rewrite and a restored dump give a table a new file; ALTER TABLE changes its columns or its triggers; a session
 * that skips the triggers leaves a note; and another declaration sends other fields.
 */
export const stampOf = (
  tableName: SQLWrapper | string,
  fingerprint: SQLWrapper | string,
): SQL<string> => sql`(
  select left(md5(concat_ws(' ',
    ${fingerprint}::text,
    pg_relation_filepath(own),
    pg_relation_filepath('collection_heads'),
    array(select attname || atttypid from pg_attribute where attrelid = own and attnum > 0 order by attnum),
    array(select xmin from pg_trigger where tgrelid = own and not tgisinternal order by tgname),
    array(select transaction_id from collection_bypasses where collection = ${tableName} order by 1)
  )), 16)
  from to_regclass(quote_ident(${tableName})) as own)`;

export const currentStart: SQL<string> = sql`${sql.raw(serverStart)}`;

/** That of a write which is being made now. */
export const epochOfWrite = ({ tableName, collection }: StoredCollection): SQL<string> =>
  sql`${stampOf(tableName, collection.fingerprint())} || '-' || ${currentStart}`;

const selectEpoch = prepare((db) => {
  const [scopeId, tableName] = [sql.placeholder("scopeId"), sql.placeholder("tableName")];
  const start = sql`select server_start from ${collectionHeads} where scope_id = ${scopeId} and collection = ${tableName}`;
  const stamp = stampOf(tableName, sql.placeholder("fingerprint"));
  return db
    .select({ epoch: sql<string>`${stamp} || '-' || coalesce((${start}), ${currentStart})` })
    .from(sql`(select) as nothing`);
});

/** It has the run in which the scope was last written, so a restart alone changes nothing. */
export async function readEpoch(
  db: Queries,
  { tableName, collection }: StoredCollection,
  scopeId: string,
  role: TeamRole,
): Promise<string> {
  const { epoch } = onlyRow(
    await selectEpoch(db, { scopeId, tableName, fingerprint: collection.fingerprint() }),
  );
  return epochFor(collection, role, epoch);
}

/**
 * Whether a client's version leads to the current epoch. After a restart it does. After a disk was restored, or a
 * replica that lagged was promoted, the client may have seen more of its run than this database has.
 */
export async function leadsTo(
  db: Queries,
  { tableName }: StoredCollection,
  scopeId: string,
  held: { epoch: string; version: number },
  currentEpoch: string,
): Promise<boolean> {
  if (held.epoch === currentEpoch) return true;
  const [, stamp, start = ""] = /^(\w+)-(\w*)$/.exec(held.epoch) ?? [];
  if (!stamp || !currentEpoch.startsWith(`${stamp}-`)) return false;

  const starts = collectionStarts;
  const [run] = await db
    .select({ version: starts.version })
    .from(starts)
    .where(and(eq(starts.scopeId, scopeId), eq(starts.collection, tableName), eq(starts.serverStart, start)));
  return held.version <= (run?.version ?? 0);
}
