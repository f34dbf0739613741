import {
  type CollectionQuestion,
  collectionLimits,
  limits,
  mayUseField,
  type Page,
  type PageQuery,
  type QueryInput,
  toQuestion,
} from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { matches } from "../db/search.ts";
import { readEpoch } from "./epoch.ts";
import { bytesOfId } from "./fill-page.ts";
import { readHead } from "./heads.ts";
import { searchKeyFor } from "./query-columns.ts";
import { orderOf } from "./query-order.ts";
import {
  countRows,
  findStoredMutations,
  inView,
  pageBytes,
  type Reading,
  readRows,
  rowsOf,
} from "./read-rows.ts";
import { noSuchRow, restrictedField } from "./refusals.ts";
import type { Row } from "./stored.ts";
import { columnOf, whereOf } from "./where.ts";

// The two routes that read all of a view, on the device or not.

export async function getRow(reading: Reading, { id }: { id: string }): Promise<Row> {
  const { collection, columns } = reading.stored;
  const next = (): { where: SQL; orderBy: SQL[] } => ({ where: eq(columns.id, id), orderBy: [] });
  const [row] = rowsOf((await readRows(reading, { next, limit: 1 })).entries);
  if (!row) throw noSuchRow(collection);
  return row;
}

type Found = Page<Row> & { total: number; version: number; epoch: string; mutationIds: string[] };

export async function queryRows(
  reading: Reading,
  input: QueryInput & PageQuery & { pendingIds?: string[] },
): Promise<Found> {
  const { db, stored, scopeId, role } = reading;
  const question = toQuestion(stored.collection, input);
  const where = conditionOf(reading, question);
  const order = orderOf(stored, question);
  const from = order.readCursor(input.cursor);
  const [total, { version }, epoch, mutations] = await Promise.all([
    countRows(reading, where, collectionLimits.countedRows),
    readHead(db, stored, scopeId),
    readEpoch(db, stored, scopeId, role),
    findStoredMutations(reading, input.pendingIds),
  ]);

  const { entries, hasMore } = await readRows(reading, {
    limit: input.limit,
    maxBytes: pageBytes - collectionLimits.pendingIds * bytesOfId - limits.cursor,
    next: (after, count) =>
      order.next(and(inView(reading), where), { after: after ? order.placeOf(after) : from, count, total }),
  });
  const last = hasMore ? entries.at(-1)?.stored : undefined;
  return {
    items: rowsOf(entries),
    nextCursor: last ? order.writeCursor(last) : null,
    total,
    version,
    epoch,
    mutationIds: mutations.map(({ id }) => id),
  };
}

function conditionOf({ stored, role }: Reading, { where, q, sortKey }: CollectionQuestion): SQL | undefined {
  const { collection } = stored;
  const restricted = [...Object.keys(where), sortKey].find((key) => !mayUseField(collection, key, role));
  if (restricted) throw restrictedField(collection, restricted);
  const searchKey = searchKeyFor(collection, role);
  return and(whereOf(stored, where), matches(searchKey ? columnOf(stored, searchKey) : sql`''`, q));
}
