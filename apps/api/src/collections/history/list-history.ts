import { type HistoryEntry, mayUseField, type Page, type PageQuery } from "@repo/models";
import { and, desc, eq, gte, lt, max, sql } from "drizzle-orm";
import { z } from "zod";
import { readCursor, toPage } from "../../db/paging.ts";
import { columnNameOf } from "../columns.ts";
import { countRows, type Reading } from "../read-rows.ts";
import { noSuchRow } from "../refusals.ts";
import { collectionHistory as history } from "../tables.ts";
import { columnOf } from "../where.ts";
import { findDeleted, isOfRow } from "./deleted.ts";
import { authorshipSql, entriesOf, toAuthorship, toIsoTime } from "./entries.ts";

/** For whoever may read the row now, or could if it had not been deleted. */
export async function listHistory(
  reading: Reading,
  { id, cursor, limit }: PageQuery & { id: string },
): Promise<Page<HistoryEntry>> {
  const { db, stored, scopeId, role } = reading;
  const { collection } = stored;
  const mayRead =
    (await countRows(reading, eq(stored.columns.id, id), 1)) > 0 ||
    (await findDeleted(reading, { where: isOfRow(id), limit: 1, isRestorable: false })).length > 0;
  if (!mayRead) throw noSuchRow(collection);

  const fields = Object.keys(collection.fields)
    .filter((key) => mayUseField(collection, key, role))
    .map((key) => {
      const column = columnOf(stored, key);
      return { key, name: columnNameOf(column), isTime: column.getSQLType().startsWith("timestamp") };
    });
  const areOfRow = and(entriesOf(stored, scopeId), isOfRow(id));
  // Anyone may give a new row the id of a deleted one, whose history must not come with it.
  const created = db
    .select({ id: max(history.id) })
    .from(history)
    .where(and(areOfRow, eq(history.type, "create")));
  const showsSomething = sql`(${history.type} <> 'update' or ${history.changes} ?| ${sql.param(fields.map(({ name }) => name))})`;
  const before = readCursor(cursor, z.int());

  const entries = await db
    .select({ id: history.id, type: history.type, changes: history.changes, authorship: authorshipSql })
    .from(history)
    .where(
      and(
        areOfRow,
        gte(history.id, sql`coalesce(${created}, 0)`),
        showsSomething,
        before ? lt(history.id, before) : undefined,
      ),
    )
    .orderBy(desc(history.id))
    .limit(limit + 1);

  function toChanges(byColumn: HistoryEntry["changes"] | null): HistoryEntry["changes"] {
    const changes = fields.flatMap(({ key, name, isTime }) => {
      const change = byColumn && Object.hasOwn(byColumn, name) && byColumn[name];
      const read = (value: unknown): unknown =>
        isTime && typeof value === "string" ? toIsoTime(value) : value;
      return change ? [[key, { from: read(change.from), to: read(change.to) }]] : [];
    });
    return Object.fromEntries(changes);
  }
  const items = entries.map(({ id, type, changes, authorship }) => ({
    id,
    type,
    ...toAuthorship(authorship),
    changes: toChanges(changes),
  }));
  return toPage(items, limit, (entry) => entry.id);
}
