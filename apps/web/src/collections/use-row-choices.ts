import { type Collection, isPartlyOnDevice, SearchText } from "@repo/models";
import { useCallback, useState } from "react";
import type { Choices } from "../ui/combobox.tsx";
import { findCollectionStore, untyped } from "./define-collection-store.ts";
import { manyOf, titleOf } from "./row-title.ts";

/** A collection's rows for a `Combobox`: those on the device, and those that the server finds for what is typed. */
export function useRowChoices(store: { collection: Collection }, exceptId?: string): Choices {
  const { collection, useSelect, useQuery } = untyped(store);
  const { items, status, isTooLarge } = useSelect(({ items, status, isTooLarge }) => ({
    items,
    status,
    isTooLarge,
  }));
  // Two customers may each have a "Head office".
  const { parent } = collection;
  const parents = parent && findCollectionStore(parent.collection.name);
  const findParent = (parents ?? untyped(store)).useSelect(({ find }) => parents && find);
  const [typed, onSearch] = useState<string>();
  const q = collection.query.search.length > 0 ? SearchText.safeParse(typed).data : undefined;
  const hasOthers = isPartlyOnDevice(collection) && collection.query.search.length > 0;
  const isAsking = typed !== undefined && (isTooLarge || (hasOthers && Boolean(q)));
  const found = useQuery(isAsking ? { q } : undefined);
  const many = manyOf(collection);

  const listChoices = useCallback(() => {
    const rows = new Map([...found.items, ...items].map((row) => [row.id, row]));
    rows.delete(exceptId ?? "");
    return [...rows.values()].map((row) => {
      const above = parent && findParent?.(String(row[parent.key]));
      return {
        id: row.id,
        name: titleOf(collection, row),
        detail: above && titleOf(parent.collection, above),
      };
    });
  }, [items, found.items, collection, parent, findParent, exceptId]);

  function describe(): string | undefined {
    if (!isAsking) return hasOthers ? "Type to find others." : undefined;
    if (found.isIncomplete)
      return `The server cannot be reached, so these are only the ${many} on this device.`;
    if (found.status === "loading") return "Searching…";
    return found.hasMore ? "There are more. Type to find them." : undefined;
  }

  return {
    listChoices,
    onSearch,
    emptyText: status === "ready" ? `No ${many} yet` : `The ${many} have not loaded yet`,
    note: describe(),
  };
}
