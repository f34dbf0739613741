import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { type AnyCollectionStore, type AnyRow, findCollectionStore } from "./define-collection-store.ts";
import { FieldValue } from "./field-value.tsx";
import { AddFilesButton } from "./files/add-files-button.tsx";
import { FileList } from "./files/file-list.tsx";
import type { FileValues } from "./files/use-shown-file.ts";
import { titleOf } from "./row-title.ts";

export type NamedRow = { store: AnyCollectionStore; id: string };

type Props = { store: AnyCollectionStore; row: AnyRow; isDeleted: boolean; onOpen(named: NamedRow): void };

/** A row's fields, in its panel. A reference opens the row that it names, and a list of files takes more. */
export function RowFields(props: Props): ReactNode {
  const t = useT();
  const { store, row } = props;
  const { labels, titleField } = store.collection;
  const isTitle = (field: string): boolean =>
    field === titleField && row[field] === titleOf(t, store.collection, row);
  const canUse = store.useSelect((state) => state.canUse);
  const shown = Object.entries(labels).filter(([field]) => !isTitle(field) && canUse(field));

  return (
    <dl className="divide-y border-y empty:hidden">
      {shown.map(([field, label]) => (
        <div key={field} className="grid grid-cols-[minmax(0,1fr)_minmax(0,2.5fr)] gap-4 py-2.5">
          <dt className="wrap-anywhere text-muted">{t(label)}</dt>
          <dd dir="auto" className="wrap-anywhere whitespace-pre-wrap not-has-[ul]:w-fit">
            <Value {...props} field={field} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Value({ store, row, field, isDeleted, onOpen }: Props & { field: string }): ReactNode {
  const t = useT();
  const { relations, Changes } = store.collection;
  const [value, relation] = [row[field], relations[field]];
  const canUpdate = store.useSelect(({ can }) => can.update) && !isDeleted && field in Changes.shape;
  const takesFiles = canUpdate && relation?.type === "file" && relation.isList;
  const target = relation?.type === "row" && findCollectionStore(relation.target);

  if ([value ?? []].flat().length === 0 && !takesFiles)
    return <span className="text-muted">{t("None")}</span>;
  if (relation?.type === "file") {
    return (
      <div className="flex flex-col gap-2">
        {/* The relation says what the value is. */}
        <FileList store={store} files={value as FileValues} />
        {takesFiles && <AddFilesButton store={store} row={row} field={field} />}
      </div>
    );
  }
  const words = <FieldValue store={store} field={field} value={value} />;
  if (!target) return words;
  return (
    <button
      type="button"
      className="rounded text-start text-accent-ink hover:underline"
      onClick={() => onOpen({ store: target, id: String(value) })}
    >
      {words}
    </button>
  );
}
