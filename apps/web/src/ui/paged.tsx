import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import type { PagedList } from "../state/paged-list.ts";
import { Button } from "./button.tsx";
import { ErrorState, Skeleton } from "./states.tsx";

type Props<Item> = {
  list: PagedList<Item>;
  errorTitle: string;
  empty: ReactNode;
  loading?: ReactNode;
  className?: string;
  /** Renders one `<li>`. */
  children(item: Item): ReactNode;
};

/** A paged list in each of its states: loading, failed, empty, and with more to come. */
export function Paged<Item>({
  list,
  errorTitle,
  empty,
  loading,
  className,
  children,
}: Props<Item>): ReactNode {
  const t = useT();
  if (list.status === "loading") return loading ?? <Skeleton count={4} />;
  if (list.status === "failed")
    return <ErrorState title={errorTitle} error={list.error} onRetry={list.refresh} />;
  if (list.items.length === 0) return empty;

  return (
    <>
      <ul className={className}>{list.items.map(children)}</ul>
      {list.nextCursor && (
        <Button
          variant="secondary"
          className="mx-auto my-2"
          isPending={list.isLoadingMore}
          onClick={list.loadMore}
        >
          {t("Show more")}
        </Button>
      )}
    </>
  );
}
