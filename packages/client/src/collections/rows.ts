import type { CollectionChanges, CollectionRowBase as Row } from "@repo/models";
import { reuse } from "../sync/loadable.ts";

/** The rows that the server has confirmed. A row keeps its object until it changes. */
export type Rows = {
  /** Oldest first. A new array after each change. */
  list(): Row[];
  find(id: string): Row | undefined;
  /** Of the rows that were deleted while this was open. */
  removedIds(): ReadonlySet<string>;
  apply(changes: Pick<CollectionChanges, "items" | "deletedIds">): void;
  replace(items: Row[]): void;
  /** Forgets them all, without taking them for deleted. */
  clear(): void;
};

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

export const byAge = (a: Row, b: Row): number => compare(a.createdAt, b.createdAt) || compare(a.id, b.id);

/** Where a row is in a list that is oldest first, or where it belongs. */
export function placeOf(sorted: Row[], row: Row): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (byAge(sorted[middle] ?? row, row) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function createRows(): Rows {
  let byId = new Map<string, Row>();
  let sorted: Row[] = [];
  const removedIds = new Set<string>();

  return {
    list: () => sorted,
    find: (id) => byId.get(id),
    removedIds: () => removedIds,

    replace(items) {
      for (const id of byId.keys()) removedIds.add(id);
      for (const { id } of items) removedIds.delete(id);
      sorted = items.map((row) => reuse(byId.get(row.id), row)).sort(byAge);
      byId = new Map(sorted.map((row) => [row.id, row]));
    },

    clear() {
      removedIds.clear();
      byId.clear();
      sorted = [];
    },

    // It visits only the rows that changed, and copies the list once.
    apply({ items, deletedIds }) {
      const published = sorted;

      // Splicing a copy would move the rows a second time, and to make room a third.
      function splice(row: Row, removed: number, ...added: Row[]): void {
        const place = placeOf(sorted, row);
        if (sorted === published) sorted = sorted.toSpliced(place, removed, ...added);
        else sorted.splice(place, removed, ...added);
      }

      function remove(id: string): void {
        const held = byId.get(id);
        if (held) splice(held, 1);
        byId.delete(id);
      }

      for (const id of deletedIds) {
        remove(id);
        removedIds.add(id);
      }
      for (const fresh of items) {
        removedIds.delete(fresh.id);
        const held = byId.get(fresh.id);
        const row = reuse(held, fresh);
        const keepsPlace = held?.createdAt === row.createdAt;
        if (!keepsPlace) remove(row.id);
        splice(row, keepsPlace ? 1 : 0, row);
        byId.set(row.id, row);
      }
    },
  };
}
