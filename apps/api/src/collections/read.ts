import { type CollectionChanges, collectionLimits, hidesRows, type Page, type PageQuery } from "@repo/models";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { readCursor, writeCursor } from "../db/paging.ts";
import type { Platform } from "../platform.ts";
import { leadsTo, readEpoch } from "./epoch.ts";
import { bytesOfId, type Entry, fillPage } from "./fill-page.ts";
import { readHead } from "./heads.ts";
import { toOutgoing } from "./outgoing.ts";
import { asRows, type Row, type StoredCollection } from "./stored.ts";
import { collectionMutations as mutations, collectionTombstones as tombstones } from "./tables.ts";
import { type Reader, sees } from "./visibility.ts";

/** Who reads what. `db` is a snapshot, so that the rows agree with their version. */
export type Reading = Reader & { platform: Platform; db: Queries; stored: StoredCollection; scopeId: string };

/** Less what a page has besides its lists. */
const pageBytes = collectionLimits.pageBytes - 500;

/** A list, which goes by id, skips the rows that are hidden. The changes name them, so that clients drop them. */
function readRows(
  { platform, db, stored, scopeId, userId, role }: Reading,
  order: "id" | "version",
  from: string | number | undefined,
  size: Parameters<typeof fillPage>[1],
): ReturnType<typeof fillPage> {
  const { table, columns, selection } = stored;
  const key = columns[order];
  const reader = { userId, role };
  const isSeen = hidesRows(stored.collection) ? sees(platform, stored, reader) : undefined;
  const inView = and(eq(columns.scopeId, scopeId), order === "id" ? isSeen : undefined);

  function fetch(after: Entry | undefined, count: number): Promise<Row[]> {
    const last = after?.[order] ?? from;
    return db
      .select(isSeen ? { ...selection, $isSeen: sql`${isSeen}` } : selection)
      .from(table)
      .where(and(inView, last === undefined ? undefined : gt(key, last)))
      .orderBy(key)
      .limit(count)
      .then(asRows);
  }
  const send = (row: Row): Row | undefined =>
    toOutgoing(platform.log, stored, { row, readerIds: row.$isSeen ? [userId] : [] }, reader);
  return fillPage({ fetch, toOutgoing: send }, size);
}

export async function listRows(
  reading: Reading,
  { cursor, limit }: PageQuery,
): Promise<Page<Row> & { version: number; epoch: string }> {
  const { db, stored, scopeId, role } = reading;
  const after = readCursor(cursor, z.guid());
  const [{ version }, epoch, { entries, hasMore }] = await Promise.all([
    readHead(db, stored, scopeId),
    readEpoch(db, stored, scopeId, role),
    readRows(reading, "id", after, { limit, maxBytes: pageBytes }),
  ]);
  const items = entries.flatMap(({ row }) => row ?? []);
  return { items, nextCursor: hasMore ? writeCursor(entries.at(-1)?.id) : null, version, epoch };
}

export type ChangesQuery = { since: number; epoch?: string; pendingIds?: string[]; limit: number };

type ChangesPage = CollectionChanges<Row> & { epoch?: string; hasMore: boolean; mustReload: boolean };

const idsAtOnce = 2000;

const bytesOfIds = (2 * idsAtOnce + collectionLimits.pendingIds) * bytesOfId;

export async function listChanges(
  reading: Reading,
  { since, epoch: heldEpoch, pendingIds = [], limit }: ChangesQuery,
): Promise<ChangesPage> {
  const { db, stored, scopeId, userId, role } = reading;
  const [head, epoch] = await Promise.all([
    readHead(db, stored, scopeId),
    readEpoch(db, stored, scopeId, role),
  ]);
  const held = { epoch: heldEpoch || epoch, version: since };
  if (
    since > head.version ||
    since < head.prunedVersion ||
    !(await leadsTo(db, stored, scopeId, held, epoch))
  ) {
    return { items: [], deletedIds: [], mutationIds: [], version: since, hasMore: false, mustReload: true };
  }

  const inScope = (log: typeof mutations | typeof tombstones): SQL | undefined =>
    and(eq(log.scopeId, scopeId), eq(log.collection, stored.tableName));
  const listSince = (log: typeof mutations | typeof tombstones): Promise<{ id: string; version: number }[]> =>
    db
      .select({ id: "id" in log ? log.id : log.rowId, version: log.version })
      .from(log)
      .where(and(inScope(log), gt(log.version, since)))
      .orderBy(log.version)
      .limit(idsAtOnce);

  const [written, deleted, mutated, pending] = await Promise.all([
    readRows(reading, "version", since, { limit, maxBytes: pageBytes - bytesOfIds }),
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
  const ends = [
    written.hasMore ? written.entries.at(-1) : undefined,
    deleted[idsAtOnce - 1],
    mutated[idsAtOnce - 1],
    head,
  ];
  const version = Math.min(...ends.map((last) => last?.version ?? Infinity));
  const isIncluded = (change: { version: number }): boolean => change.version <= version;
  const entries = written.entries.filter(isIncluded);

  return {
    items: entries.flatMap(({ row }) => row ?? []),
    deletedIds: [...deleted.filter(isIncluded), ...entries.filter(({ row }) => !row)].map(({ id }) => id),
    mutationIds: [...new Set([...pending, ...mutated].filter(isIncluded).map(({ id }) => id))],
    version,
    epoch,
    hasMore: version < head.version,
    mustReload: false,
  };
}
