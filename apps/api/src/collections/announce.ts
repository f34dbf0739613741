import { type CollectionEvent, hasRole, hidesRows, isPartlyOnDevice } from "@repo/models";
import type { Transaction } from "../db/database.ts";
import { listCallers, type Members } from "../platform/access/members.ts";
import type { Platform } from "../platform.ts";
import type { LockedContext, Outcome } from "./change.ts";
import { epochFor } from "./epoch.ts";
import { findHolders } from "./find-readers.ts";
import { toOutgoing } from "./outgoing.ts";
import type { Row, StoredCollection } from "./stored.ts";
import type { Reader } from "./visibility.ts";

/** One write. It has no `row` if it deleted it. */
export type Written = Outcome & { epoch: string; mutationId?: string };

/** For each transaction, by table and scope. */
const writesOf = new WeakMap<object, Map<string, Written[]>>();

/** With more, the event only gives the version, and clients fetch the changes in pages. */
const maxWrites = 20;

/** Adds a write to the one event that its transaction sends for that collection and scope, once committed. */
export function announce(
  platform: Platform,
  stored: StoredCollection,
  { tx, scopeId, members, isJoined }: LockedContext,
  written: Written,
): void {
  const { teams } = platform;
  const { collection, tableName } = stored;
  const all = writesOf.get(tx.identity) ?? new Map<string, Written[]>();
  const key = `${tableName} ${scopeId}`;
  const writes = all.get(key) ?? [];
  writesOf.set(tx.identity, all.set(key, writes));
  tx.onUndo(() => writes.pop());
  if (writes.push(written) > 1) return;

  let audience = members;
  // The transaction may yet remove someone, as when this write is made in `teams.onLeave`.
  if (isJoined && collection.scope === "team") {
    tx.withCommit(async () => {
      audience = await teams.findMembers(tx, scopeId);
    });
  }

  let isOutdated = false;
  const told = (): Written[] => (writes.length > maxWrites || isOutdated ? [] : writes);
  let readersByRow = new Map<unknown, string[]>();
  // At the end, since a later statement may yet take a row or its parent out of someone's sight.
  if (hidesRows(collection) || isPartlyOnDevice(collection)) {
    tx.withCommit(async () => {
      const found = await findHolders(platform, tx, stored, { scopeId, ids: told().map(({ id }) => id) });
      readersByRow = new Map(found.map(({ id, readerIds }) => [id, readerIds]));
      // SQL has changed a row since. Those who may read it now may never have been meant to see what it said before.
      isOutdated = found.some((row) => row.version !== writes.findLast(({ id }) => id === row.id)?.version);
    });
  }

  tx.afterCommit(() =>
    tellReaders(platform, stored, scopeId, audience, writes.at(-1) ?? written, told(), readersByRow),
  );
}

/** The version that the transaction's own event goes up to, if it sends one. */
export const lastAnnounced = (
  tx: Transaction,
  { tableName }: StoredCollection,
  scopeId: string,
): number | undefined => writesOf.get(tx.identity)?.get(`${tableName} ${scopeId}`)?.at(-1)?.version;

/** Sends each reader the same versions, with the rows for their device. To them, the others are deleted. */
export function tellReaders(
  { broadcast, log }: Platform,
  stored: StoredCollection,
  scopeId: string,
  members: Members,
  { version, epoch }: Pick<Written, "version" | "epoch">,
  writes: Written[] = [],
  readersByRow = new Map<unknown, string[]>(),
): void {
  const { collection } = stored;
  const latest = [...new Map(writes.map(({ id, row }) => [id, row]))];

  function toEvent(reader: Reader): CollectionEvent<Row> {
    const rows = latest.map(([id, row]) => ({
      id,
      row: row && toOutgoing(log, stored, { row, readerIds: readersByRow.get(id) }, reader),
    }));
    return {
      // Each write raised the version by one. If a cascade or SQL raised it too, no client is at this version,
      // so they all see a gap, and fetch.
      since: version - writes.length,
      version,
      epoch: epochFor(collection, reader.role, epoch),
      items: rows.flatMap(({ row }) => row ?? []),
      deletedIds: rows.flatMap(({ id, row }) => (row ? [] : id)),
      mutationIds: [...new Set(writes.flatMap(({ mutationId }) => mutationId ?? []))],
    };
  }

  const readers = listCallers(members).flatMap(([userId, role]) =>
    hasRole(role, collection.roles.read) ? { userId, role } : [],
  );
  const viewOf = ({ userId, role }: Reader): string =>
    [collection.viewTagFor(role), ...[...readersByRow.values()].map((ids) => ids.includes(userId))].join();

  for (const alike of Map.groupBy(readers, viewOf).values()) {
    const payload = alike[0] && { [collection.scopeKey]: scopeId, ...toEvent(alike[0]) };
    // Only the collection knows its event's name. The payload is checked as it is sent.
    broadcast
      .toUsers(alike.map(({ userId }) => userId))
      .emit(collection.names.event as never, payload as never);
  }
}
