import type { Change } from "@repo/client/collections";
import type { ReactNode } from "react";
import { formatName } from "../../ui/format.ts";
import { type AnyCollectionStore, findCollectionStore } from "../define-collection-store.ts";
import { oneOf, titleOf } from "../row-title.ts";
import { useTeamOf } from "./problem-card.tsx";

const verbs = { create: "New", update: "Edited", delete: "Deleted" };

/** Such as "New order", or "Order: mark paid". */
export function describeChange({ collection, type, namedChange }: Change): string {
  const store = findCollectionStore(collection);
  const one = store ? oneOf(store.collection) : "item";
  return namedChange
    ? `${formatName(one)}: ${formatName(namedChange).toLowerCase()}`
    : `${verbs[type]} ${one}`;
}

/** The title of the row that a change is to, as its author knew it. */
export function ChangeTitle({ change, teamId }: { change: Change; teamId: string | undefined }): ReactNode {
  const { isHere } = useTeamOf(teamId);
  const store = findCollectionStore(change.collection);
  const row = change.type === "create" ? change.values : change.row;
  if (!store) return formatName(change.collection);
  if (row) return titleOf(store.collection, row);
  // An earlier release queued it, and kept only the row's id.
  return isHere ? <StoredTitle store={store} id={change.rowId} /> : formatName(change.collection);
}

function StoredTitle({ store, id }: { store: AnyCollectionStore; id: string }): ReactNode {
  const row = store.useFind(id);
  return row ? titleOf(store.collection, row) : formatName(store.collection.name);
}
