import type { CollectionChanges, Page, PageQuery } from "@repo/models";
import { and, eq, gt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { readCursor, toPage } from "../db/paging.ts";
import { readEpoch, readHead } from "./heads.ts";
import { asRows, type Row, type StoredCollection } from "./stored.ts";
import { collectionMutations as mutations, collectionTombstones as tombstones } from "./tables.ts";

// Each of these takes a snapshot as `db`, so that its rows agree with its version.

export async function listRows(
  db: Queries,
  stored: StoredCollection,
  scopeId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Row> & { version: number; epoch: string }> {
  const { table, columns } = stored;
  const after = readCursor(cursor, z.guid());
  const [{ version }, epoch, rows] = await Promise.all([
    readHead(db, stored, scopeId),
    readEpoch(db, stored),
    db
      .select()
      .from(table)
      .where(and(eq(columns.scopeId, scopeId), after ? gt(columns.id, after) : undefined))
      .orderBy(columns.id)
      .limit(limit + 1),
  ]);
  return { ...toPage(asRows(rows), limit, (row) => row.id), version, epoch };
}

export type ChangesQuery = { since: number; epoch?: string; pendingIds?: string[] };

type ChangesPage = CollectionChanges<Row> & { hasMore: boolean; mustReload: boolean };

const [rowsAtOnce, idsAtOnce] = [200, 2000];

export async function listChanges(
  db: Queries,
  stored: StoredCollection,
  { scopeId, userId }: { scopeId: string; userId: string },
  { since, epoch, pendingIds = [] }: ChangesQuery,
): Promise<ChangesPage> {
  const { table, tableName, columns } = stored;
  const [head, currentEpoch] = await Promise.all([readHead(db, stored, scopeId), readEpoch(db, stored)]);
  if (since > head.version || since < head.prunedVersion || (epoch && epoch !== currentEpoch)) {
    return { items: [], deletedIds: [], mutationIds: [], version: since, hasMore: false, mustReload: true };
  }

  const inScope = (log: typeof mutations | typeof tombstones): SQL | undefined =>
    and(eq(log.scopeId, scopeId), eq(log.collection, tableName));
  const listSince = (log: typeof mutations | typeof tombstones): Promise<{ id: string; version: number }[]> =>
    db
      .select({ id: "id" in log ? log.id : log.rowId, version: log.version })
      .from(log)
      .where(and(inScope(log), gt(log.version, since)))
      .orderBy(log.version)
      .limit(idsAtOnce);

  const [rows, deleted, mutated, pending] = await Promise.all([
    db
      .select()
      .from(table)
      .where(and(eq(columns.scopeId, scopeId), gt(columns.version, since)))
      .orderBy(columns.version)
      .limit(rowsAtOnce)
      .then(asRows),
    listSince(tombstones),
    listSince(mutations),
    pendingIds.length === 0
      ? []
      : db
          .select({ id: mutations.id, version: mutations.version })
          .from(mutations)
          .where(and(inScope(mutations), eq(mutations.userId, userId), isAnyOf(mutations.id, pendingIds))),
  ]);

  // The answer ends where the first of the three lists was cut off.
  const ends = [rows[rowsAtOnce - 1], deleted[idsAtOnce - 1], mutated[idsAtOnce - 1]];
  const version = Math.min(...ends.map((last) => last?.version ?? head.version));
  const isIncluded = (change: { version: number }): boolean => change.version <= version;

  return {
    items: rows.filter(isIncluded),
    deletedIds: deleted.filter(isIncluded).map(({ id }) => id),
    mutationIds: [...new Set([...pending, ...mutated].filter(isIncluded).map(({ id }) => id))],
    version,
    hasMore: version < head.version,
    mustReload: false,
  };
}
