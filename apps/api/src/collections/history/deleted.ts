import { type Authorship, collectionLimits, type Page, type PageQuery } from "@repo/models";
import { and, eq, gt, lt, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { readCursor, toPage } from "../../db/paging.ts";
import { columnNameOf } from "../columns.ts";
import { toOutgoing } from "../outgoing.ts";
import { isSeen, type Reading } from "../read-rows.ts";
import { asRows, type Row, type StoredCollection } from "../stored.ts";
import { collectionHistory as history } from "../tables.ts";
import { columnOf, parentMeets } from "../where.ts";
import { authorshipSql, entriesOf, toAuthorship } from "./entries.ts";

// Deleted rows are read from the history as if they were still in their table, so the same view applies to them.

/** For a query of the history: the deleted row as JSON. A field that is newer than it has its default. */
export function deletedJsonOf(stored: StoredCollection): SQL {
  const defaults = Object.entries(stored.collection.fields).flatMap(([key, field]) =>
    field instanceof z.ZodDefault ? [[columnNameOf(columnOf(stored, key)), field.def.defaultValue]] : [],
  );
  return sql`(${JSON.stringify(Object.fromEntries(defaults))}::jsonb || ${history.deletedRow})`;
}

/** Not a parameter, or Postgres could not tell that the index of deletions serves. */
export const isDeletion: SQL = sql`${history.type} = 'delete'`;

export type Deleted = { entryId: number; row: Row; authorship: Authorship };

type Wanted = { where: SQL | undefined; limit: number; isRestorable: boolean };

/** The rows that are still deleted and that the reader could see, the last to be deleted first. */
export async function findDeleted(
  reading: Reading,
  { where, limit, isRestorable }: Wanted,
): Promise<Deleted[]> {
  const { platform, db, stored, scopeId } = reading;
  const { collection, table, tableName, selection } = stored;
  const isLatest = sql`not exists (select from ${history} later
    where (later.scope_id, later.collection, later.row_id) = (${history.scopeId}, ${history.collection}, ${history.rowId})
      and later.id > ${history.id})`;
  const isRecent = gt(history.createdAt, sql`now() - make_interval(days => ${collectionLimits.restoreDays})`);
  const hasItsParent = collection.parent && parentMeets(platform, stored, () => undefined);

  // Under the table's name. `$` cannot start the name of a field.
  const deleted = db.$with(tableName, {}).as(sql`
    select ${history.id} as "$entryId", ${authorshipSql} as "$authorship", deleted.*
    from ${history}, jsonb_populate_record(null::${table}, ${deletedJsonOf(stored)}) deleted
    where ${and(entriesOf(stored, scopeId), isDeletion, isLatest, isRestorable ? isRecent : undefined, where)}`);
  const entryId = sql`"$entryId"`.mapWith(Number);
  const found = await db
    .with(deleted)
    .select({ row: selection, entryId, authorship: sql<(typeof authorshipSql)["_"]["type"]>`"$authorship"` })
    .from(table)
    .where(and(isSeen(reading), isRestorable ? hasItsParent : undefined))
    .orderBy(sql`${entryId} desc`)
    .limit(limit);
  return found.flatMap(({ entryId, row, authorship }) =>
    asRows([row]).map((row) => ({ entryId, row, authorship: toAuthorship(authorship) })),
  );
}

export const isOfRow = (id: string): SQL => eq(history.rowId, id);

export async function listDeleted(
  reading: Reading,
  { cursor, limit }: PageQuery,
): Promise<Page<{ row: Row } & Authorship>> {
  const { platform, stored, userId } = reading;
  const before = readCursor(cursor, z.int());
  const where = before ? lt(history.id, before) : undefined;
  const found = await findDeleted(reading, { where, limit: limit + 1, isRestorable: true });
  const page = toPage(found, limit, ({ entryId }) => entryId);
  const items = page.items.flatMap(({ row: whole, authorship }) => {
    const row = toOutgoing(platform.log, stored, { row: whole, readerIds: [userId] }, reading);
    return row ? { row, ...authorship } : [];
  });
  return { ...page, items };
}
