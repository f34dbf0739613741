import type { Collection, CollectionRowBase } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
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

/** Asks before deleting a row, and says what goes with it. */
export function DeleteRowDialog({ store, row, onDeleted, onClose }: Props): ReactNode {
  const t = useT();
  const { remove } = untyped(store).useRead();
  const title = useRowTitle(store, row);
  const parts = descendantsOf(store.collection).map((collection) => t(manyOf(collection)));

  return (
    <ConfirmDialog
      title={t("Delete {title}?", { title })}
      description={
        parts.length > 0
          ? t("Its {parts} are deleted too. This cannot be undone.", { parts })
          : t("This cannot be undone.")
      }
      confirmLabel={t("Delete")}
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
