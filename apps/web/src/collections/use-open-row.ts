import type { Collection } from "@repo/models";
import { useSearchParams } from "next/navigation";
import { useCallback, useEffect, useState } from "react";
import { isPassingThrough, replaceParam } from "../ui/use-back-closes.ts";
import { findCollectionStore } from "./define-collection-store.ts";
import { type Section, Sections, sectionsOf } from "./sections.ts";

/**
 * The id of the row whose panel is open, as `useState` would hold it. It is also kept in the address, as in
 * `/orders?order=…`, so that it survives a reload and can be linked to.
 */
export function useOpenRow({
  collection,
}: {
  collection: Collection;
}): [id: string | null, setId: (id: string | null) => void] {
  const param = collection.singular;
  const linkedId = useSearchParams().get(param);
  const [id, setId] = useState<string | null>(null);
  const sections = Sections.useWatch();

  useEffect(() => {
    // The router hears late of an id that was removed here, so the address itself decides.
    const isCurrent = linkedId === new URLSearchParams(location.search).get(param);
    if (linkedId && isCurrent && !isPassingThrough()) setId(linkedId);
  }, [linkedId, param]);
  // After the panel has made its entry in the history, so that Back leads to the address without it.
  useEffect(() => {
    if (id) replaceParam(param, id);
  }, [id, param]);
  useEffect(() => preload(sections, collection), [sections, collection]);

  const open = useCallback(
    (next: string | null) => {
      if (!next) replaceParam(param, null);
      setId(next);
    },
    [param],
  );
  return [id, open];
}

/** Ahead of a press, so that a panel also opens if the connection is lost before the service worker is ready. */
function preload(sections: Section[], collection: Collection): void {
  findCollectionStore(collection.name)
    ?.options.loadDialog?.()
    .catch(() => undefined);
  for (const { store, load } of sectionsOf(sections, collection)) {
    load().catch(() => undefined);
    preload(sections, store.collection);
  }
}
