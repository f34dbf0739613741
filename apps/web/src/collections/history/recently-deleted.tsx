import { type Collection, collectionLimits } from "@repo/models";
import { Trash2, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { ActionButton } from "../../ui/action-button.tsx";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Paged } from "../../ui/paged.tsx";
import { ToastStore } from "../../ui/toast-store.ts";
import { untyped } from "../define-collection-store.ts";
import { useRowTitle } from "../names.tsx";
import { manyOf } from "../row-title.ts";
import { capitalize } from "../words.ts";
import { useAuthor, When } from "./authorship.tsx";
import { type DeletedRow, DeletedRowsStore } from "./list-stores.ts";
import { useRestore } from "./use-restore.ts";

type Store = { collection: Collection };

/** A button that lists the deleted rows of collections with `history`, for those who may restore them. */
export function RecentlyDeleted({ stores }: { stores: [Store, ...Store[]] }): ReactNode {
  const t = useT();
  const mayRestore = untyped(stores[0]).useSelect(({ can }) => can.remove);
  const [isOpen, setIsOpen] = useState(false);
  if (!mayRestore) return null;

  return (
    <>
      <Button variant="secondary" icon={Trash2} title={t("Recently deleted")} onClick={() => setIsOpen(true)}>
        <span className="sr-only">{t("Recently deleted")}</span>
      </Button>
      {isOpen && (
        <Dialog
          title={t("Recently deleted")}
          description={t("A deletion can be undone for {days, number} days.", {
            days: collectionLimits.restoreDays,
          })}
          onClose={() => setIsOpen(false)}
        >
          {stores.map((store) => (
            <DeletedRowsStore.Provider key={store.collection.name} input={{ collection: store.collection }}>
              <Rows store={store} />
            </DeletedRowsStore.Provider>
          ))}
        </Dialog>
      )}
    </>
  );
}

function Rows({ store }: { store: Store }): ReactNode {
  const t = useT();
  const title = capitalize(t, t(manyOf(store.collection)));
  return (
    <section aria-label={title} className="flex flex-col gap-1">
      <h3 className="font-semibold">{title}</h3>
      <Paged
        list={DeletedRowsStore.useWatch()}
        errorTitle={t("Could not load what was deleted")}
        empty={<p className="text-muted">{t("Nothing to restore.")}</p>}
        className="divide-y"
      >
        {(deleted) => <Row key={deleted.row.id} store={store} deleted={deleted} />}
      </Paged>
    </section>
  );
}

function Row({ store, deleted }: { store: Store; deleted: DeletedRow }): ReactNode {
  const t = useT();
  const { show } = ToastStore.useRead();
  const { refresh } = DeletedRowsStore.useRead();
  const restore = useRestore(store.collection);
  const title = useRowTitle(store, deleted.row);
  const name = useAuthor(store.collection, deleted);

  async function bringBack(): Promise<void> {
    await restore(deleted.row.id).finally(refresh);
    show({ text: t("{title} is back.", { title }) });
  }

  return (
    <li className="flex items-center gap-3 py-2.5">
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          <bdi>{title}</bdi>
        </p>
        <p className="text-[13px] text-muted">{t("Deleted by {name}", { name })}</p>
        <When {...deleted} />
      </div>
      <ActionButton variant="secondary" size="small" icon={Undo2} action={bringBack}>
        {t("Restore")}
      </ActionButton>
    </li>
  );
}
