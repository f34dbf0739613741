import type { CollectionState } from "@repo/client/collections";
import type { Readable } from "@repo/provider";
import { CloudAlert, LoaderCircle, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { EmptyState, ErrorState, Spinner } from "../ui/states.tsx";

type Props = {
  store: Pick<
    Readable<Pick<CollectionState, "status" | "error"> & { items?: unknown[]; refresh(): void }>,
    "useSelect"
  >;
  children: ReactNode;
};

/** Shows its children once a collection has rows: from the cache, the API's first pages, or my own changes. */
export function WhenLoaded({ store, children }: Props): ReactNode {
  const { status, error, refresh, hasSome } = store.useSelect(({ status, error, refresh, items = [] }) => ({
    status,
    error,
    refresh,
    hasSome: items.length > 0,
  }));

  if (status === "ready" || (hasSome && (!error || error.isTemporary))) {
    return (
      <>
        {status !== "ready" && <NotAllYet hasFailed={error !== null} onRetry={refresh} />}
        {children}
      </>
    );
  }
  if (status === "loading") return <Spinner />;
  if (error?.code !== "CONTRACT_BREACH")
    return <ErrorState title="This did not load" error={error} onRetry={refresh} />;

  // The likeliest cause is a value that this tab's release does not know, such as a new option.
  return (
    <EmptyState isError icon={RotateCw} title="This page is out of date" description="Reload it to go on.">
      <Button onClick={() => location.reload()}>Reload</Button>
    </EmptyState>
  );
}

function NotAllYet({ hasFailed, onRetry }: { hasFailed: boolean; onRetry(): void }): ReactNode {
  return (
    <p
      role="status"
      className="flex flex-wrap items-center gap-2 rounded-lg bg-subtle px-3 py-2 text-[13px] text-muted"
    >
      {hasFailed ? (
        <CloudAlert className="size-4 shrink-0" />
      ) : (
        <LoaderCircle className="size-4 shrink-0 animate-spin" />
      )}
      {hasFailed ? "The rest has not loaded yet." : "Loading the rest…"}
      {hasFailed && (
        <button
          type="button"
          onClick={() => onRetry()}
          className="rounded font-semibold underline underline-offset-2"
        >
          Try again
        </button>
      )}
    </p>
  );
}
