import type { Change } from "@repo/client/collections";
import type { FieldValues } from "@repo/models";
import type { Translate } from "@repo/models/language";
import type { ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";
import { formatName } from "../../ui/format.ts";
import { type AnyCollectionStore, findCollectionStore } from "../define-collection-store.ts";
import { useRowTitle } from "../names.tsx";
import { manyOf, oneOf, titleOf } from "../row-title.ts";
import { capitalize, midSentence } from "../words.ts";
import { useTeamOf } from "./problem-card.tsx";

/** Such as "New order", or "Order: mark paid". */
export function describeChange(t: Translate, { collection, type, namedChange }: Change): string {
  const store = findCollectionStore(collection);
  const noun = store ? t(oneOf(store.collection)) : t("item");
  if (namedChange) {
    const action = midSentence(t, t(formatName(namedChange)));
    return t("{noun}: {action}", { noun: capitalize(t, noun), action });
  }
  if (type === "create") return t("New {noun}", { noun });
  return type === "update" ? t("Edited {noun}", { noun }) : t("Deleted {noun}", { noun });
}

/** By its name alone, since a collection may have no store in this release. */
const nameOf = (t: Translate, name: string): string => capitalize(t, t(manyOf({ name })));

/** The title of the row that a change is to, as its author knew it. */
export function ChangeTitle({ change, teamId }: { change: Change; teamId: string | undefined }): ReactNode {
  const t = useT();
  const { isHere } = useTeamOf(teamId);
  const store = findCollectionStore(change.collection);
  const row = change.type === "create" ? change.values : change.row;
  if (!store) return nameOf(t, change.collection);
  if (row) return isHere ? <RowTitle store={store} row={row} /> : titleOf(t, store.collection, row);
  // An earlier release queued it, and kept only the row's id.
  return isHere ? <StoredTitle store={store} id={change.rowId} /> : nameOf(t, change.collection);
}

function RowTitle({ store, row }: { store: AnyCollectionStore; row: FieldValues }): ReactNode {
  return useRowTitle(store, row);
}

function StoredTitle({ store, id }: { store: AnyCollectionStore; id: string }): ReactNode {
  const t = useT();
  return useRowTitle(store, store.useFind(id)) || nameOf(t, store.collection.name);
}
