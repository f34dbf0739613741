import { useState } from "react";
import type { AnyCollectionStore, AnyRow } from "./define-collection-store.ts";

/** A row as it is now or, once it has gone, as it last was. */
export function useLastSeen(
  store: AnyCollectionStore,
  id: string | undefined,
  opened?: AnyRow,
): { row: AnyRow | undefined; isDeleted: boolean } {
  const live = store.useFind(id);
  const isLoaded = store.useSelect(({ statusOf }) => statusOf("id", id) === "ready");
  const [last, setLast] = useState(opened);
  if (live && live !== last) setLast(live);
  return { row: live ?? (last?.id === id ? last : opened), isDeleted: id !== undefined && isLoaded && !live };
}
