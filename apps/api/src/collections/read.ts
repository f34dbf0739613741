import { type CollectionChanges, collectionLimits, type Page, type PageQuery } from "@repo/models";
import { and, asc, eq, gt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { readCursor, writeCursor } from "../db/paging.ts";
import { leadsTo, readEpoch } from "./epoch.ts";
import { bytesOfId } from "./fill-page.ts";
import { readHead } from "./heads.ts";
import { findOnDevice, isOnDevice } from "./on-device.ts";
import {
  countRows,
  findStoredMutations,
  isSeen,
  pageBytes,
  type Reading,
  readRows,
  rowsOf,
} from "./read-rows.ts";
import type { Row } from "./stored.ts";
import { collectionMutations as mutations, collectionTombstones as tombstones } from "./tables.ts";

// The two routes that keep a device's rows equal to the server's.

export async function listRows(
  reading: Reading,
  { cursor, limit, atMost = Infinity }: PageQuery & { atMost?: number },
): Promise<Page<Row> & { version: number; epoch: string; isTooLarge?: true }> {
  const { platform, db, stored, scopeId, role } = reading;
  const { id } = stored.columns;
  const from = readCursor(cursor, z.guid());
  const onDevice = findOnDevice(platform, stored, scopeId, (above) => isSeen(reading, above));
  const [{ version, rowCount }, epoch] = await Promise.all([
    readHead(db, stored, scopeId),
    readEpoch(db, stored, scopeId, role),
  ]);
  if (rowCount > atMost && (await countRows(reading, onDevice, atMost + 1)) > atMost)
    return { items: [], nextCursor: null, version, epoch, isTooLarge: true };

  const { entries, hasMore } = await readRows(reading, {
    limit,
    next(after) {
      const last = after?.id ?? from;
      return { where: and(onDevice, isSeen(reading), last ? gt(id, last) : undefined), orderBy: [asc(id)] };
    },
  });
  const nextCursor = hasMore ? writeCursor(entries.at(-1)?.stored.id) : null;
  return { items: rowsOf(entries), nextCursor, version, epoch };
}

type ChangesQuery = { since: number; epoch?: string; pendingIds?: string[]; atMost?: number; limit: number };

type ChangesPage = CollectionChanges<Row> & { epoch?: string; hasMore: boolean; mustReload: boolean };

const idsAtOnce = 2000;

const bytesOfIds = (2 * idsAtOnce + collectionLimits.pendingIds) * bytesOfId;

/** A changed row that is hidden, or off the device, is named as deleted, so that clients drop it. */
export async function listChanges(
  reading: Reading,
  { since, epoch: heldEpoch, pendingIds, atMost = Infinity, limit }: ChangesQuery,
): Promise<ChangesPage> {
  const { platform, db, stored, scopeId, role } = reading;
  const [head, epoch] = await Promise.all([
    readHead(db, stored, scopeId),
    readEpoch(db, stored, scopeId, role),
  ]);
  const held = { epoch: heldEpoch || epoch, version: since };
  if (
    since > head.version ||
    since < head.prunedVersion ||
    head.version - since > atMost ||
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
    readRows(reading, {
      limit,
      maxBytes: pageBytes - bytesOfIds,
      isWanted: isOnDevice(platform, stored),
      next: (after) => ({
        where: gt(stored.columns.version, after?.version ?? since),
        orderBy: [asc(stored.columns.version)],
      }),
    }),
    listSince(tombstones),
    listSince(mutations),
    findStoredMutations(reading, pendingIds),
  ]);

  // The answer ends where the first of the three lists was cut off.
  const ends = [
    written.hasMore ? written.entries.at(-1)?.stored : undefined,
    deleted[idsAtOnce - 1],
    mutated[idsAtOnce - 1],
    head,
  ];
  const version = Math.min(...ends.map((last) => last?.version ?? Infinity));
  const isIncluded = (change: { version: number }): boolean => change.version <= version;
  const entries = written.entries.filter((entry) => isIncluded(entry.stored));
  const dropped = entries.flatMap((entry) => (entry.row ? [] : entry.stored));

  return {
    items: rowsOf(entries),
    deletedIds: [...deleted.filter(isIncluded), ...dropped].map(({ id }) => id),
    mutationIds: [...new Set([...pending, ...mutated].filter(isIncluded).map(({ id }) => id))],
    version,
    epoch,
    hasMore: version < head.version,
    mustReload: false,
  };
}
