import { type Collection, type CollectionRowBase, collectionLimits } from "@repo/models";
import type { Translate } from "@repo/models/language";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { ConfirmDialog } from "../ui/confirm-dialog.tsx";
import { ToastStore } from "../ui/toast-store.ts";
import { listCollectionStores, untyped } from "./define-collection-store.ts";
import { useRestore } from "./history/use-restore.ts";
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
  const { show, showError } = ToastStore.useRead();
  const restore = useRestore(store.collection);
  const undo = { label: t("Undo"), run: () => restore(row.id).catch(showError) };

  return (
    <ConfirmDialog
      title={t("Delete {title}?", { title })}
      description={describeDeletion(t, store.collection)}
      confirmLabel={t("Delete")}
      onConfirm={async () => {
        remove(row.id);
        if (store.collection.hasHistory) show({ text: t("{title} was deleted.", { title }), action: undo });
        onDeleted?.();
      }}
      onClose={onClose}
    />
  );
}

function describeDeletion(t: Translate, collection: Collection): string {
  const parts = descendantsOf(collection).map((descendant) => t(manyOf(descendant)));
  if (!collection.hasHistory) {
    return parts.length > 0
      ? t("Its {parts} are deleted too. This cannot be undone.", { parts })
      : t("This cannot be undone.");
  }
  const days = collectionLimits.restoreDays;
  return parts.length > 0
    ? t("Its {parts} are deleted too. This can be undone for {days, number} days.", { parts, days })
    : t("This can be undone for {days, number} days.", { days });
}

function descendantsOf({ name }: Collection): Collection[] {
  return listCollectionStores().flatMap(({ collection }) =>
    collection.parent?.collection.name === name ? [collection, ...descendantsOf(collection)] : [],
  );
}
