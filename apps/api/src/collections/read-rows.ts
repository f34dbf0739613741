import { collectionLimits, hidesRows } from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { onlyRow } from "../db/rows.ts";
import type { Platform } from "../platform.ts";
import { type Entry, fillPage } from "./fill-page.ts";
import { toOutgoing } from "./outgoing.ts";
import { asRows, type Row, type StoredCollection } from "./stored.ts";
import { collectionMutations as mutations } from "./tables.ts";
import { type Reader, sees } from "./visibility.ts";

/** Who reads what. `db` is a snapshot, so that the rows agree with their version. */
export type Reading = Reader & { platform: Platform; db: Queries; stored: StoredCollection; scopeId: string };

/** Less what a page has besides its lists. */
export const pageBytes = collectionLimits.pageBytes - 500;

/** Whether the reader may read a row of this table, by default the one that is read. Missing if they may read all. */
export const isSeen = ({ platform, userId, role, stored: own }: Reading, stored = own): SQL | undefined =>
  hidesRows(stored.collection) ? sees(platform, stored, { userId, role }) : undefined;

/** The rows of the scope that the reader may read. */
export const inView = (reading: Reading): SQL | undefined =>
  and(eq(reading.stored.columns.scopeId, reading.scopeId), isSeen(reading));

type Selection = {
  /** Which rows come next, and in what order. */
  next(after: Row | undefined, count: number): { where: SQL | undefined; orderBy: SQL[] };
  /** A row that fails this is treated as a hidden one. */
  isWanted?: SQL;
  limit: number;
  maxBytes?: number;
};

/** Every route that reads gets its rows here. Whichever it selects, only those in the reader's view have a `row`. */
export function readRows(
  reading: Reading,
  { next, isWanted, limit, maxBytes = pageBytes }: Selection,
): Promise<{ entries: Entry[]; hasMore: boolean }> {
  const { platform, db, stored, scopeId, userId } = reading;
  const { table, columns, selection } = stored;
  const isSent = and(isSeen(reading), isWanted);

  function fetch(after: Row | undefined, count: number): Promise<Row[]> {
    const { where, orderBy } = next(after, count);
    return db
      .select(isSent ? { ...selection, $isSent: sql`${isSent}` } : selection)
      .from(table)
      .where(and(eq(columns.scopeId, scopeId), where))
      .orderBy(...orderBy)
      .limit(count)
      .then(asRows);
  }
  const send = (row: Row): Row | undefined =>
    toOutgoing(platform.log, stored, { row, readerIds: isSent && (row.$isSent ? [userId] : []) }, reading);
  return fillPage({ fetch, toOutgoing: send }, { limit, maxBytes });
}

export const rowsOf = (entries: Entry[]): Row[] => entries.flatMap(({ row }) => row ?? []);

/** Counts the rows in the reader's view that meet a condition, but no further than `max`. */
export async function countRows(reading: Reading, where: SQL | undefined, max: number): Promise<number> {
  const found = sql`(select from ${reading.stored.table} where ${and(inView(reading), where)} limit ${max}) found`;
  return onlyRow(await reading.db.select({ count: sql<number>`count(*)::int` }).from(found)).count;
}

/** Those of these mutations that are the reader's own, and that the rows include. */
export async function findStoredMutations(
  { db, stored, scopeId, userId }: Reading,
  ids: string[] = [],
): Promise<{ id: string; version: number }[]> {
  if (ids.length === 0) return [];
  const { id, version } = mutations;
  const inScope = and(eq(mutations.scopeId, scopeId), eq(mutations.collection, stored.tableName));
  return db
    .select({ id, version })
    .from(mutations)
    .where(and(inScope, eq(mutations.userId, userId), isAnyOf(id, ids)));
}
