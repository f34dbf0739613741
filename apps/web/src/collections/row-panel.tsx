import { type Collection, hidesRows, type RowOf } from "@repo/models";
import type { Translate } from "@repo/models/language";
import { Pencil, SearchX, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { Notice } from "../ui/notice.tsx";
import { EmptyState } from "../ui/states.tsx";
import { CollectionsStore } from "./collections-store.ts";
import { type AnyCollectionStore, type AnyRow, untyped } from "./define-collection-store.ts";
import { DeleteRowDialog } from "./delete-row-dialog.tsx";
import { RowHistory } from "./history/row-history.tsx";
import { useRowTitle } from "./names.tsx";
import { RefusedBanner } from "./refused-banner.tsx";
import { type NamedRow, RowFields } from "./row-fields.tsx";
import { RowStatus } from "./row-status.tsx";
import { oneOf } from "./row-title.ts";
import { Sections, sectionsOf } from "./sections.ts";
import { useLastSeen } from "./use-last-seen.ts";
import { WhenLoaded } from "./when-loaded.tsx";
import { capitalize } from "./words.ts";

type Props<C extends Collection> = {
  store: { collection: C };
  id: string;
  onClose(): void;
  /** More buttons, beside those that edit and delete it. */
  actions?(row: RowOf<C>): ReactNode;
  /** Takes the place of the fields and of `ChildSections`. */
  children?(row: RowOf<C>): ReactNode;
};

/** One row beside its page: its fields, files and children, live, with buttons to edit and delete it. */
export function RowPanel<C extends Collection>(props: Props<C>): ReactNode;
export function RowPanel({ id, onClose, actions, children, ...props }: Props<Collection>): ReactNode {
  const t = useT();
  const store = untyped(props.store);
  const { collection } = store;
  // It outlasts its row, since a form that is open inside it would lose what was typed.
  const { row, isDeleted } = useLastSeen(store, id);
  const isRefused = CollectionsStore.useSelect(({ problems }) =>
    problems.some(({ changes }) => changes.some(({ type, rowId }) => type === "create" && rowId === id)),
  );
  const title = useRowTitle(store, row);
  const noun = t(oneOf(collection));
  const [named, setNamed] = useState<NamedRow>();

  return (
    <Dialog
      isPanel
      title={title || capitalize(t, noun)}
      description={row && capitalize(t, noun)}
      // The page's own is out of reach behind the panel.
      banner={<RefusedBanner />}
      onClose={onClose}
    >
      {row ? (
        <div key={id} className="flex flex-col gap-6">
          {isDeleted && (
            <Notice>
              {isRefused ? t("This {noun} could not be saved.", { noun }) : sayDeleted(t, collection, noun)}
            </Notice>
          )}
          <Actions store={store} row={row} isDeleted={isDeleted} onDeleted={onClose}>
            {actions?.(row)}
          </Actions>
          {children ? (
            children(row)
          ) : (
            <>
              <RowFields store={store} row={row} isDeleted={isDeleted} onOpen={setNamed} />
              <ChildSections store={store} id={id} />
            </>
          )}
          {collection.hasHistory && <RowHistory store={store} id={id} />}
        </div>
      ) : (
        <WhenLoaded store={store} by={["id", id]}>
          {isDeleted && (
            <EmptyState
              icon={SearchX}
              title={t("This {noun} is not here", { noun })}
              description={explainAbsence(t, collection)}
            />
          )}
        </WhenLoaded>
      )}
      {named && <RowPanel {...named} onClose={() => setNamed(undefined)} />}
    </Dialog>
  );
}

/** A client cannot tell a deleted row from one that is now hidden. */
function sayDeleted(t: Translate, collection: Collection, noun: string): string {
  return hidesRows(collection)
    ? t("This {noun} has been deleted, or is no longer shared with you.", { noun })
    : t("This {noun} has been deleted.", { noun });
}

function explainAbsence(t: Translate, collection: Collection): string {
  if (collection.scope === "user") return t("It may have been deleted, or belong to someone else.");
  return hidesRows(collection)
    ? t("It may have been deleted, not be shared with you, or belong to another team.")
    : t("It may have been deleted, or belong to another team.");
}

/** The sections that other features have for one row of `store`. */
export function ChildSections({ store, id }: { store: { collection: Collection }; id: string }): ReactNode {
  return sectionsOf(Sections.useWatch(), store.collection).map(({ load }, index) => (
    <Lazy key={index} load={load} props={{ parentId: id }} />
  ));
}

function Actions({
  store,
  row,
  isDeleted,
  onDeleted,
  children,
}: {
  store: AnyCollectionStore;
  row: AnyRow;
  isDeleted: boolean;
  onDeleted(): void;
  children: ReactNode;
}): ReactNode {
  const t = useT();
  const can = store.useSelect((state) => state.can);
  const [action, setAction] = useState<"edit" | "delete">();
  const { loadDialog } = store.options;
  const onClose = (): void => setAction(undefined);

  return (
    <>
      {!isDeleted && (
        <div className="-mt-2 flex flex-wrap items-center gap-2 empty:hidden">
          {can.update && loadDialog && (
            <Button variant="secondary" size="small" icon={Pencil} onClick={() => setAction("edit")}>
              {t("Edit")}
            </Button>
          )}
          {children}
          {can.remove && (
            <Button variant="secondary" size="small" icon={Trash2} onClick={() => setAction("delete")}>
              {t("Delete")}
            </Button>
          )}
          <RowStatus store={store} id={row.id} />
        </div>
      )}
      {action === "edit" && loadDialog && (
        <Lazy load={loadDialog} props={{ row, onClose }} onFail={onClose} />
      )}
      {action === "delete" && (
        <DeleteRowDialog store={store} row={row} onDeleted={onDeleted} onClose={onClose} />
      )}
    </>
  );
}
