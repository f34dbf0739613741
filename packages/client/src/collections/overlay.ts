import type { Collection, CollectionRowBase as Row } from "@repo/models";
import { reuse } from "../sync/loadable.ts";
import type { Confirmed } from "./confirmed.ts";
import type { QueuedChange } from "./queue.ts";
import { placeOf } from "./rows.ts";

/** By id, each row that pending changes touch, as they leave it: `undefined` if they delete it. */
export type Overlay = Map<string, Row | undefined>;

/** What a change makes of a row. */
export type Predict = (row: Row | undefined, change: QueuedChange) => Row | undefined;

/** Each change is predicted again only when the row under it has changed, so a row keeps its object until then. */
export function createPredict(collection: Collection, userId: string): Predict {
  const last = new WeakMap<QueuedChange, { before: Row | undefined; after: Row | undefined }>();

  const predict: Predict = (row, { type, rowId: id, namedChange, values, queuedAt }) => {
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
  };

  return (before, change) => {
    const known = last.get(change);
    if (known && known.before === before) return known.after;
    const after = reuse(known?.after, predict(before, change));
    last.set(change, { before, after });
    return after;
  };
}

export function predictRows(
  confirmed: Confirmed["rows"],
  pending: QueuedChange[],
  predict: Predict,
): Overlay {
  const overlay: Overlay = new Map();
  for (const change of pending) {
    const { rowId } = change;
    overlay.set(rowId, predict(overlay.has(rowId) ? overlay.get(rowId) : confirmed.find(rowId), change));
  }
  return overlay;
}

/** New rows go last, in the order in which they will be stored. */
export function layOver(confirmed: Confirmed["rows"], overlay: Overlay): Row[] {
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
