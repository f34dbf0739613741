import { type CollectionEvent, hasRole } from "@repo/models";
import type { Transaction } from "../db/database.ts";
import type { Platform } from "../platform.ts";
import type { WriteContext } from "./rules.ts";
import type { Row, StoredCollection } from "./stored.ts";

/** One write. It has no `row` if it deleted it. */
export type Written = { id: string; version: number; epoch: string; row?: Row; mutationId?: string };

/** By table and scope. */
const writesOf = new WeakMap<Transaction, Map<string, Written[]>>();

/** With more, the event only gives the version, and clients fetch the changes in pages. */
const maxWrites = 20;

/** Adds a write to the one event that its transaction sends for that collection and scope, once committed. */
export function announce(
  { broadcast }: Platform,
  { collection, tableName }: StoredCollection,
  { tx, scopeId, members }: WriteContext,
  written: Written,
): void {
  const all = writesOf.get(tx) ?? new Map<string, Written[]>();
  const key = `${tableName} ${scopeId}`;
  const writes = all.get(key) ?? [];
  writesOf.set(tx, all.set(key, writes));
  if (writes.push(written) > 1) return;

  const readerIds = [...members].filter(([, role]) => hasRole(role, collection.roles.read)).map(([id]) => id);
  tx.afterCommit(() => {
    const payload = { [collection.scopeKey]: scopeId, ...toEvent(writes.at(-1) ?? written, writes) };
    // Only the collection knows its event's name. The payload is checked as it is sent.
    broadcast.toUsers(readerIds).emit(collection.names.event as never, payload as never);
  });
}

function toEvent({ version, epoch }: Written, writes: Written[]): CollectionEvent<Row> {
  const told = writes.length > maxWrites ? [] : writes;
  const latest = [...new Map(told.map((write) => [write.id, write])).values()];
  return {
    // Each write raised the version by one. If a cascade or SQL raised it too, no client is at this version,
    // so they all see a gap, and fetch.
    since: version - told.length,
    version,
    epoch,
    items: latest.flatMap(({ row }) => row ?? []),
    deletedIds: latest.filter(({ row }) => !row).map(({ id }) => id),
    mutationIds: told.flatMap(({ mutationId }) => mutationId ?? []),
  };
}
