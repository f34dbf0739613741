import type { Collection } from "@repo/models";
import { useSearchParams } from "next/navigation";
import { useCallback, useEffect, useState } from "react";
import { isPassingThrough, replaceParam } from "../ui/use-back-closes.ts";
import { useReadyForOffline } from "./use-ready-for-offline.ts";

/**
 * The id of the row whose panel is open, as `useState` would hold it. It is also kept in the address, as in
 * `/orders?order=…`, so that it survives a reload and can be linked to. It also loads what any row's panel will need.
 */
export function useOpenRow({
  collection,
}: {
  collection: Collection;
}): [id: string | null, setId: (id: string | null) => void] {
  const param = collection.singular;
  const linkedId = useSearchParams().get(param);
  const [id, setId] = useState<string | null>(null);
  useReadyForOffline(collection);

  useEffect(() => {
    // The router hears late of an id that was removed here, so the address itself decides.
    const isCurrent = linkedId === new URLSearchParams(location.search).get(param);
    if (linkedId && isCurrent && !isPassingThrough()) setId(linkedId);
  }, [linkedId, param]);
  // After the panel has made its entry in the history, so that Back leads to the address without it.
  useEffect(() => {
    if (id) replaceParam(param, id);
  }, [id, param]);

  const open = useCallback(
    (next: string | null) => {
      if (!next) replaceParam(param, null);
      setId(next);
    },
    [param],
  );
  return [id, open];
}
