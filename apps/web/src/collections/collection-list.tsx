import type { CollectionState } from "@repo/client/collections";
import type { Readable } from "@repo/provider";
import { SearchX } from "lucide-react";
import { type ComponentType, memo, type ReactNode, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "../ui/button.tsx";
import { EmptyState } from "../ui/states.tsx";
import { WhenLoaded } from "./when-loaded.tsx";

export type RowProps<Row> = { row: Row; onEdit(row: Row): void; onOpen?(id: string): void };

type Props<Row> = {
  store: Pick<Readable<CollectionState<Row> & { refresh(): void }>, "useSelect">;
  /** Picks and orders the rows to show. */
  select(rows: Row[]): Row[];
  /** Renders an `li`. */
  Row: ComponentType<RowProps<Row>>;
  /** The same function at each render, such as a state's setter, or every row renders with the list. */
  onEdit(row: Row): void;
  /** Likewise. */
  onOpen?(id: string): void;
  /** Shown while there are no rows at all. */
  empty: ReactNode;
  /** Shown while `select` picks none of them. */
  noMatch?: ReactNode;
};

const rowsAtOnce = 100;

export const listClass = "divide-y rounded-2xl border bg-surface shadow-xs";

export function NothingMatches(): ReactNode {
  const t = useT();
  return (
    <EmptyState
      icon={SearchX}
      title={t("Nothing matches")}
      description={t("Try other words, or another filter.")}
    />
  );
}

/** The device's rows of a collection, picked in JavaScript. The list follows only their ids, so a change renders only its own row. */
export function CollectionList<Row extends { id: string }>({
  store,
  select,
  empty,
  noMatch = <NothingMatches />,
  ...item
}: Props<Row>): ReactNode {
  const t = useT();
  const [limit, setLimit] = useState(rowsAtOnce);
  const isEmpty = store.useSelect(({ items }) => items.length === 0);
  const ids = store.useSelect(({ items }) =>
    select(items)
      .slice(0, limit + 1)
      .map(({ id }) => id),
  );

  return (
    <WhenLoaded store={store}>
      {isEmpty && empty}
      {!isEmpty && ids.length === 0 && noMatch}
      {ids.length > 0 && (
        <ul className={listClass}>
          {ids.slice(0, limit).map((id) => (
            <Item key={id} id={id} store={store} {...item} />
          ))}
        </ul>
      )}
      {ids.length > limit && (
        <Button variant="secondary" className="self-center" onClick={() => setLimit(limit + rowsAtOnce)}>
          {t("Show more")}
        </Button>
      )}
    </WhenLoaded>
  );
}

function FollowRow<Row>({
  store,
  id,
  Row,
  ...actions
}: Omit<Props<Row>, "select" | "empty"> & { id: string }): ReactNode {
  // A row may format a date or a number without asking for `t` itself.
  useT();
  const row = store.useSelect((state) => state.find(id));
  return row && <Row row={row} {...actions} />;
}

// `memo` forgets a type parameter.
const Item = memo(FollowRow) as typeof FollowRow;
