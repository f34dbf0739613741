import type { Collection, CollectionRowBase } from "@repo/models";
import type { ReactNode } from "react";
import { ConfirmDialog } from "../ui/confirm-dialog.tsx";
import { listCollectionStores, untyped } from "./define-collection-store.ts";
import { useRowTitle } from "./names.tsx";
import { manyOf } from "./row-title.ts";

type Props = {
  store: { collection: Collection };
  row: CollectionRowBase;
  onDeleted?(): void;
  onClose(): void;
};

const list = new Intl.ListFormat("en-GB");

/** Asks before deleting a row, and says what goes with it. */
export function DeleteRowDialog({ store, row, onDeleted, onClose }: Props): ReactNode {
  const { remove } = untyped(store).useRead();
  const title = useRowTitle(store, row);
  const parts = list.format(descendantsOf(store.collection).map(manyOf));

  return (
    <ConfirmDialog
      title={`Delete ${title}?`}
      description={`${parts && `Its ${parts} are deleted too. `}This cannot be undone.`}
      confirmLabel="Delete"
      onConfirm={async () => {
        remove(row.id);
        onDeleted?.();
      }}
      onClose={onClose}
    />
  );
}

function descendantsOf({ name }: Collection): Collection[] {
  return listCollectionStores().flatMap(({ collection }) =>
    collection.parent?.collection.name === name ? [collection, ...descendantsOf(collection)] : [],
  );
}
