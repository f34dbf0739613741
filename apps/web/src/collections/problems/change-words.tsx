import type { Change } from "@repo/client/collections";
import type { FieldValues } from "@repo/models";
import type { ReactNode } from "react";
import { formatName } from "../../ui/format.ts";
import { type AnyCollectionStore, findCollectionStore } from "../define-collection-store.ts";
import { useRowTitle } from "../names.tsx";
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
  if (row) return isHere ? <RowTitle store={store} row={row} /> : titleOf(store.collection, row);
  // An earlier release queued it, and kept only the row's id.
  return isHere ? <StoredTitle store={store} id={change.rowId} /> : formatName(change.collection);
}

function RowTitle({ store, row }: { store: AnyCollectionStore; row: FieldValues }): ReactNode {
  return useRowTitle(store, row);
}

function StoredTitle({ store, id }: { store: AnyCollectionStore; id: string }): ReactNode {
  return useRowTitle(store, store.useFind(id)) || formatName(store.collection.name);
}
