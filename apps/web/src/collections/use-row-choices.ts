import { type Collection, isPartlyOnDevice, SearchText } from "@repo/models";
import { useCallback, useState } from "react";
import { useT } from "../language/use-t.tsx";
import type { Choices } from "../ui/combobox.tsx";
import { findCollectionStore, untyped } from "./define-collection-store.ts";
import { manyOf, titleOf } from "./row-title.ts";

/** A collection's rows for a `Combobox`: those on the device, and those that the server finds for what is typed. */
export function useRowChoices(store: { collection: Collection }, exceptId?: string): Choices {
  const t = useT();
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
  const nouns = t(manyOf(collection));

  const listChoices = useCallback(() => {
    const rows = new Map([...found.items, ...items].map((row) => [row.id, row]));
    rows.delete(exceptId ?? "");
    return [...rows.values()].map((row) => {
      const above = parent && findParent?.(String(row[parent.key]));
      return {
        id: row.id,
        name: titleOf(t, collection, row),
        detail: above && titleOf(t, parent.collection, above),
      };
    });
  }, [items, found.items, collection, parent, findParent, exceptId, t]);

  function describe(): string | undefined {
    if (!isAsking) return hasOthers ? t("Type to find others.") : undefined;
    if (found.isIncomplete)
      return t("The server cannot be reached, so these are only the {nouns} on this device.", { nouns });
    if (found.status === "loading") return t("Searching…");
    return found.hasMore ? t("There are more. Type to find them.") : undefined;
  }

  return {
    listChoices,
    onSearch,
    emptyText:
      status === "ready" ? t("No {nouns} yet", { nouns }) : t("The {nouns} have not loaded yet", { nouns }),
    note: describe(),
  };
}
