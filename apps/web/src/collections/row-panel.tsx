import { type Collection, hidesRows, type RowOf } from "@repo/models";
import { Pencil, SearchX, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { formatName } from "../ui/format.ts";
import { Lazy } from "../ui/lazy.tsx";
import { Notice } from "../ui/notice.tsx";
import { EmptyState } from "../ui/states.tsx";
import { CollectionsStore } from "./collections-store.ts";
import { type AnyCollectionStore, type AnyRow, untyped } from "./define-collection-store.ts";
import { DeleteRowDialog } from "./delete-row-dialog.tsx";
import { FieldValue } from "./field-value.tsx";
import { FileList } from "./files/file-list.tsx";
import type { FileValues } from "./files/use-shown-file.ts";
import { useRowTitle } from "./names.tsx";
import { RefusedBanner } from "./refused-banner.tsx";
import { RowStatus } from "./row-status.tsx";
import { oneOf, orHidden, titleOf } from "./row-title.ts";
import { Sections, sectionsOf } from "./sections.ts";
import { useLastSeen } from "./use-last-seen.ts";
import { WhenLoaded } from "./when-loaded.tsx";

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
  const store = untyped(props.store);
  const { collection } = store;
  // It outlasts its row, since a form that is open inside it would lose what was typed.
  const { row, isDeleted } = useLastSeen(store, id);
  const isRefused = CollectionsStore.useSelect(({ problems }) =>
    problems.some(({ changes }) => changes.some(({ type, rowId }) => type === "create" && rowId === id)),
  );
  const title = useRowTitle(store, row);
  const one = oneOf(collection);

  return (
    <Dialog
      isPanel
      title={title || formatName(one)}
      description={row && formatName(one)}
      // The page's own is out of reach behind the panel.
      banner={<RefusedBanner />}
      onClose={onClose}
    >
      {row ? (
        <div key={id} className="flex flex-col gap-6">
          {isDeleted && (
            <Notice>
              This {one} {isRefused ? "could not be saved" : `has been deleted${orHidden(collection)}`}.
            </Notice>
          )}
          <Actions store={store} row={row} isDeleted={isDeleted} onDeleted={onClose}>
            {actions?.(row)}
          </Actions>
          {children ? (
            children(row)
          ) : (
            <>
              <Fields store={store} row={row} />
              <ChildSections store={store} id={id} />
            </>
          )}
        </div>
      ) : (
        <WhenLoaded store={store} by={["id", id]}>
          {isDeleted && (
            <EmptyState
              icon={SearchX}
              title={`This ${one} is not here`}
              description={`It may have been deleted, ${hidesRows(collection) ? "not be shared with you, " : ""}or belong to ${collection.scope === "team" ? "another team" : "someone else"}.`}
            />
          )}
        </WhenLoaded>
      )}
    </Dialog>
  );
}

/** The sections that other features have for one row of `store`. */
export function ChildSections({ store, id }: { store: { collection: Collection }; id: string }): ReactNode {
  return sectionsOf(Sections.useWatch(), store.collection).map(({ load }, index) => (
    <Lazy key={index} load={load} props={{ parentId: id }} />
  ));
}

type Parts = { store: AnyCollectionStore; row: AnyRow };

function Actions({
  store,
  row,
  isDeleted,
  onDeleted,
  children,
}: Parts & { isDeleted: boolean; onDeleted(): void; children: ReactNode }): ReactNode {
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
              Edit
            </Button>
          )}
          {children}
          {can.remove && (
            <Button variant="secondary" size="small" icon={Trash2} onClick={() => setAction("delete")}>
              Delete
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

function Fields({ store, row }: Parts): ReactNode {
  const { labels, relations, titleField } = store.collection;
  const isTitle = (field: string): boolean =>
    field === titleField && row[field] === titleOf(store.collection, row);
  const canUse = store.useSelect((state) => state.canUse);
  const shown = Object.entries(labels).filter(([field]) => !isTitle(field) && canUse(field));

  return (
    <dl className="divide-y border-y empty:hidden">
      {shown.map(([field, label]) => {
        const value = row[field];
        const isEmpty = [value ?? []].flat().length === 0;
        return (
          <div key={field} className="grid grid-cols-[minmax(0,1fr)_minmax(0,2.5fr)] gap-4 py-2.5">
            <dt className="wrap-anywhere text-muted">{label}</dt>
            <dd dir="auto" className="wrap-anywhere whitespace-pre-wrap">
              {isEmpty ? (
                <span className="text-muted">None</span>
              ) : relations[field]?.type === "file" ? (
                // The relation says what the value is.
                <FileList store={store} files={value as FileValues} />
              ) : (
                <FieldValue store={store} field={field} value={value} />
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
