import type { Collection, CollectionRowBase as Row } from "@repo/models";
import { reuse } from "../sync/loadable.ts";
import type { QueuedChange } from "./queue.ts";
import { placeOf, type Rows } from "./rows.ts";

/** By id, each row that pending changes touch, as they leave it: `undefined` if they delete it. */
export type Overlay = Map<string, Row | undefined>;

/** A row that comes out as it did in the `last` overlay keeps its object. */
export function predictRows(
  collection: Collection,
  userId: string,
  confirmed: Rows,
  pending: QueuedChange[],
  last: Overlay,
): Overlay {
  function predict(
    row: Row | undefined,
    { type, rowId: id, namedChange, values, queuedAt }: QueuedChange,
  ): Row | undefined {
    if (type === "create") {
      // Parsing fills in the server's own fields, and those that were added after the change was queued.
      return (
        row ??
        collection.Row.safeParse({ ...values, id, version: 0, createdAt: queuedAt, updatedAt: queuedAt }).data
      );
    }
    if (!row || type === "delete") return undefined;
    if (!namedChange) return { ...row, ...values };
    const changes = collection.namedChanges[namedChange]?.predict(row, values, { userId }) ?? {};
    return {
      ...row,
      ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
    };
  }

  const overlay: Overlay = new Map();
  for (const change of pending) {
    const { rowId } = change;
    overlay.set(rowId, predict(overlay.has(rowId) ? overlay.get(rowId) : confirmed.find(rowId), change));
  }
  for (const [id, row] of overlay) overlay.set(id, reuse(last.get(id), row));
  return overlay;
}

/** New rows go last, in the order in which they will be stored. */
export function layOver(confirmed: Rows, overlay: Overlay): Row[] {
  if (overlay.size === 0) return confirmed.list();
  const added = [...overlay].flatMap(([id, row]) => (row && !confirmed.find(id) ? [row] : []));
  // Pushing to a copy would copy it again.
  const items = confirmed.list().concat(added);
  const deletedPlaces: number[] = [];

  for (const [id, row] of overlay) {
    const held = confirmed.find(id);
    if (held && row) items[placeOf(confirmed.list(), held)] = row;
    else if (held) deletedPlaces.push(placeOf(confirmed.list(), held));
  }
  for (const place of deletedPlaces.sort((a, b) => b - a)) items.splice(place, 1);
  return items;
}
