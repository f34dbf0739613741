import { type CollectionEvent, hasRole } from "@repo/models";
import type { Transaction } from "../db/database.ts";
import type { Members } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";
import type { LockedContext, Outcome } from "./change.ts";
import { toOutgoing } from "./outgoing.ts";
import type { Row, StoredCollection } from "./stored.ts";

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
  const { teams, log } = platform;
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

  tx.afterCommit(() => {
    const event = toEvent(writes.at(-1) ?? written, writes, (row) => toOutgoing(log, stored, row));
    tellReaders(platform, stored, scopeId, audience, event);
  });
}

/** The version that the transaction's own event goes up to, if it sends one. */
export const lastAnnounced = (
  tx: Transaction,
  { tableName }: StoredCollection,
  scopeId: string,
): number | undefined => writesOf.get(tx.identity)?.get(`${tableName} ${scopeId}`)?.at(-1)?.version;

export function tellReaders(
  { broadcast }: Platform,
  { collection }: StoredCollection,
  scopeId: string,
  members: Members,
  event: CollectionEvent<Row>,
): void {
  const readerIds = [...members].filter(([, role]) => hasRole(role, collection.roles.read)).map(([id]) => id);
  // Only the collection knows its event's name. The payload is checked as it is sent.
  broadcast
    .toUsers(readerIds)
    .emit(collection.names.event as never, { [collection.scopeKey]: scopeId, ...event } as never);
}

function toEvent(
  { version, epoch }: Written,
  writes: Written[],
  send: (row: Row) => Row | undefined,
): CollectionEvent<Row> {
  const told = writes.length > maxWrites ? [] : writes;
  const latest = [...new Map(told.map(({ id, row }) => [id, row && send(row)]))];
  return {
    // Each write raised the version by one. If a cascade or SQL raised it too, no client is at this version,
    // so they all see a gap, and fetch.
    since: version - told.length,
    version,
    epoch,
    items: latest.flatMap(([, row]) => row ?? []),
    deletedIds: latest.filter(([, row]) => !row).map(([id]) => id),
    mutationIds: [...new Set(told.flatMap(({ mutationId }) => mutationId ?? []))],
  };
}
