import type { Collection, QueryOf, RowOf } from "@repo/models";
import { Plus } from "lucide-react";
import { type ComponentType, type ReactNode, useId, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "../ui/button.tsx";
import { Lazy } from "../ui/lazy.tsx";
import type { RowProps } from "./collection-list.tsx";
import { type AnyRow, findCollectionStore, untyped } from "./define-collection-store.ts";
import { formatTotal, QueryRows } from "./query/query-list.tsx";
import { RowPanel } from "./row-panel.tsx";
import { manyOf, oneOf } from "./row-title.ts";
import { useOpenRow } from "./use-open-row.ts";
import { capitalize } from "./words.ts";

type Props<C extends Collection, Row, Sort> = {
  store: { collection: C };
  parentId: string;
  /** Renders an `li`. */
  Row: ComponentType<RowProps<Row>>;
  /** One of the declaration's `query.sort`. Default: oldest first. */
  sort?: Sort;
};

type SortOf<C extends Collection> = QueryOf<C> extends { sort?: infer Sort } ? Sort : never;

/** The rows of `store` that belong to one parent, to add to, edit and open. */
export function ChildList<C extends Collection>(props: Props<C, RowOf<C>, SortOf<C> & string>): ReactNode;
export function ChildList({
  parentId,
  Row,
  sort = "createdAt",
  ...props
}: Props<Collection, AnyRow, string>): ReactNode {
  const t = useT();
  const store = untyped(props.store);
  const {
    collection,
    options: { loadDialog },
  } = store;
  const parents = collection.parent && findCollectionStore(collection.parent.collection.name);
  if (!collection.parent || !parents)
    throw new Error(`ChildList needs ${collection.name} to have a parent(…) with a store.`);
  const { key } = collection.parent;

  const headingId = useId();
  const result = store.useQuery({ [key]: parentId, sort });
  const hasParent = parents.useFind(parentId) !== undefined;
  const canCreate = store.useSelect(({ can }) => can.create);
  const [editing, setEditing] = useState<AnyRow | "new">();
  const [openId, setOpenId] = useOpenRow(store);
  const onClose = (): void => setEditing(undefined);
  const nouns = t(manyOf(collection));
  const none = (
    <p className="rounded-2xl border border-dashed p-5 text-center text-muted">
      {t("No {nouns} yet", { nouns })}
    </p>
  );

  return (
    <section aria-labelledby={headingId} className="flex flex-col gap-3">
      <header className="flex min-h-8 items-center gap-2">
        <h3 id={headingId} className="font-semibold text-[15px]">
          {capitalize(t, nouns)}
        </h3>
        <span className="flex-1 text-muted">{result.total > 0 && formatTotal(result.total)}</span>
        {canCreate && hasParent && loadDialog && (
          <Button variant="secondary" size="small" icon={Plus} onClick={() => setEditing("new")}>
            {t("New {noun}", { noun: t(oneOf(collection)) })}
          </Button>
        )}
      </header>
      <QueryRows
        collection={collection}
        result={result}
        Row={Row}
        onEdit={setEditing}
        onOpen={setOpenId}
        empty={none}
      />
      {openId && <RowPanel store={store} id={openId} onClose={() => setOpenId(null)} />}
      {editing && loadDialog && (
        <Lazy
          load={loadDialog}
          props={editing === "new" ? { initial: { [key]: parentId }, onClose } : { row: editing, onClose }}
          onFail={onClose}
        />
      )}
    </section>
  );
}
