import { type Collection, collectionLimits, type QueryOf, type RowOf } from "@repo/models";
import type { Translate } from "@repo/models/language";
import { Database, LoaderCircle } from "lucide-react";
import { type ComponentType, memo, type ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";
import { Button } from "../../ui/button.tsx";
import { formatNumber } from "../../ui/format.ts";
import { Spinner } from "../../ui/states.tsx";
import { listClass, NothingMatches, type RowProps } from "../collection-list.tsx";
import { type AnyRow, untyped } from "../define-collection-store.ts";
import { manyOf, oneOf } from "../row-title.ts";
import type { QueryResult } from "../use-query.ts";
import { ListNote, LoadFailure } from "../when-loaded.tsx";

type RowsProps<Row> = Omit<RowProps<Row>, "row"> & {
  /** Renders an `li`. It renders again only when its row changes, if `onEdit` and `onOpen` stay the same functions. */
  Row: ComponentType<RowProps<Row>>;
  /** Shown while there are no rows at all. */
  empty: ReactNode;
};

type Props<C extends Collection, Row> = Omit<RowsProps<Row>, "onEdit"> & {
  onEdit?(row: Row): void;
  store: { collection: C };
  query: QueryOf<C>;
  /** Filters that the page always has, which are not the user's to change. */
  within?: QueryOf<C>;
};

const ignore = (): void => {};

/** The rows that a query finds, live, with their number. It says so if it cannot show them all. */
export function QueryList<C extends Collection>(props: Props<C, RowOf<C>>): ReactNode;
export function QueryList({
  store,
  query,
  within,
  empty,
  onEdit = ignore,
  ...rows
}: Props<Collection, AnyRow>): ReactNode {
  const t = useT();
  const { collection, useQuery, useSelect } = untyped(store);
  const result = useQuery({ ...query, ...within });
  const isTooLarge = useSelect((state) => state.isTooLarge);
  const isNarrowed = Object.entries(query).some(([key, value]) => key !== "sort" && value !== undefined);
  const { status, total } = result;

  return (
    <div className="flex flex-1 flex-col gap-3">
      {isTooLarge && (
        <ListNote icon={Database}>
          {t("You have too many {nouns} to keep on this device, so this list needs a connection.", {
            nouns: t(manyOf(collection)),
          })}
        </ListNote>
      )}
      {total > 0 && (
        <p role="status" className="flex h-5 items-center px-1 text-[13px] text-muted">
          {status === "loading" ? (
            <LoaderCircle aria-label={t("Loading")} className="size-4 animate-spin" />
          ) : (
            countRows(t, collection, total)
          )}
        </p>
      )}
      <QueryRows
        {...rows}
        onEdit={onEdit}
        collection={collection}
        result={result}
        empty={isNarrowed ? <NothingMatches /> : empty}
      />
    </div>
  );
}

function countRows(t: Translate, collection: Collection, count: number): string {
  const nouns = t(manyOf(collection));
  if (count >= collectionLimits.countedRows) return t("{count, number}+ {nouns}", { count, nouns });
  return t("{count, plural, one {# {noun}} other {# {nouns}}}", { count, noun: t(oneOf(collection)), nouns });
}

export const formatTotal = (total: number): string =>
  formatNumber(total) + (total < collectionLimits.countedRows ? "" : "+");

export function QueryRows({
  collection,
  result: { status, error, items, hasMore, isLoadingMore, isIncomplete, loadMore, refresh },
  empty,
  ...item
}: RowsProps<AnyRow> & { collection: Collection; result: QueryResult<AnyRow> }): ReactNode {
  const t = useT();
  const nouns = t(manyOf(collection));
  if (status === "failed") return <LoadFailure error={error} onRetry={refresh} />;
  if (status === "loading" && items.length === 0) return <Spinner />;

  return (
    <>
      {isIncomplete && (
        <ListNote onRetry={refresh}>
          {items.length > 0
            ? t("The server cannot be reached, so this shows only the {nouns} on this device.", { nouns })
            : t("The server cannot be reached, and none of these {nouns} are on this device.", { nouns })}
        </ListNote>
      )}
      {items.length === 0 && !isIncomplete && empty}
      {items.length > 0 && (
        <ul aria-busy={status === "loading"} className={listClass}>
          {items.map((row) => (
            <Item key={row.id} row={row} {...item} />
          ))}
        </ul>
      )}
      {hasMore && (
        <Button variant="secondary" className="self-center" isPending={isLoadingMore} onClick={loadMore}>
          {t("Show more")}
        </Button>
      )}
    </>
  );
}

const Item = memo(({ Row, ...props }: RowProps<AnyRow> & Pick<RowsProps<AnyRow>, "Row">) => {
  // A row may format a date or a number without asking for `t` itself.
  useT();
  return <Row {...props} />;
});
