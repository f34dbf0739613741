import {
  type Collection,
  type FieldValues,
  idsIn,
  mergeLists,
  type CollectionRowBase as Row,
} from "@repo/models";
import { reuse } from "../sync/loadable.ts";
import type { Confirmed } from "./confirmed.ts";
import type { Change } from "./queued-change.ts";
import { placeOf } from "./rows.ts";

/** By id, each row that pending changes touch, as they leave it: `undefined` if they delete it. */
export type Overlay = Map<string, Row | undefined>;

export type DatedChange = Change & { queuedAt: string };

/** What a change makes of a row. */
export type Predict = (row: Row | undefined, change: DatedChange) => Row | undefined;

/**
 * Each change is predicted again only when the row under it has changed, so a row keeps its object until then. Where a
 * row `mayBeElsewhere`, an edit of a missing one starts from the row as its author saw it.
 */
export function createPredict(
  collection: Collection,
  userId: string,
  { mayBeElsewhere = false } = {},
): Predict {
  const last = new WeakMap<DatedChange, { before: Row | undefined; after: Row | undefined }>();

  const predict: Predict = (row, { type, rowId: id, namedChange, values, expected, queuedAt }) => {
    if (type === "create") {
      // Parsing fills in the server's own fields, and those that were added after the change was queued.
      return (
        row ??
        collection.Row.safeParse({
          ...toStored(collection, {}, values),
          id,
          version: 0,
          createdAt: queuedAt,
          updatedAt: queuedAt,
        }).data
      );
    }
    if (!row || type === "delete") return undefined;
    if (!namedChange) return { ...row, ...toStored(collection, row, values, expected) };
    const changes = collection.namedChanges[namedChange]?.predict(row, values, { userId }) ?? {};
    const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
    return { ...row, ...toStored(collection, row, given) };
  };

  return (before, change) => {
    const known = last.get(change);
    if (known && known.before === before) return known.after;
    const seen = !before && mayBeElsewhere ? seenBy(collection, change) : undefined;
    const after = reuse(known?.after, predict(before ?? seen, change));
    last.set(change, { before, after });
    return after;
  };
}

export const seenBy = ({ Row }: Collection, { row }: Change): Row | undefined =>
  row && Row.safeParse(row).data;

/** The values as the server would store them in this row: with lists merged, and files described. */
function toStored(
  { relations }: Collection,
  row: FieldValues,
  values: FieldValues,
  expected: FieldValues = {},
): FieldValues {
  const stored = { ...values };
  for (const [key, { type, isList }] of Object.entries(relations)) {
    if (!values[key] || (type !== "file" && !isList)) continue;
    const held = [row[key] ?? []].flat();
    const describe = (file: unknown): unknown =>
      held.find((one) => idsIn(one).join() === idsIn(file).join()) ??
      (typeof file === "string"
        ? { id: file, name: "", type: "", size: 0, isReady: true }
        : { ...Object(file), isReady: false });
    const wanted = [values[key]].flat().map((one) => (type === "file" ? describe(one) : one));
    stored[key] = isList ? mergeLists(held, expected[key] ?? held, wanted) : wanted[0];
  }
  return stored;
}

export function predictRows(
  confirmed: Pick<Confirmed["rows"], "find">,
  pending: DatedChange[],
  predict: Predict,
): Overlay {
  const overlay: Overlay = new Map();
  for (const change of pending) {
    const { rowId } = change;
    overlay.set(rowId, predict(overlay.has(rowId) ? overlay.get(rowId) : confirmed.find(rowId), change));
  }
  return overlay;
}

/** For more, as when a parent is deleted, one pass over the list is quicker than a splice for each. */
const fewDeletions = 100;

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
  if (deletedPlaces.length > fewDeletions)
    return items.filter(({ id }) => !overlay.has(id) || overlay.get(id));
  for (const place of deletedPlaces.sort((a, b) => b - a)) items.splice(place, 1);
  return items;
}
