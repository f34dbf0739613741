import type { CollectionState } from "@repo/client/collections";
import type { Readable } from "@repo/provider";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { EmptyState, ErrorState, Spinner } from "../ui/states.tsx";

type Props = {
  store: Pick<Readable<Pick<CollectionState, "status" | "error"> & { refresh(): void }>, "useSelect">;
  children: ReactNode;
};

/** Shows its children once a collection has its rows, from the cache or the API. */
export function WhenLoaded({ store, children }: Props): ReactNode {
  const { status, error, refresh } = store.useSelect(({ status, error, refresh }) => ({
    status,
    error,
    refresh,
  }));

  if (status === "loading") return <Spinner />;
  if (status === "ready") return children;
  if (error?.code !== "CONTRACT_BREACH")
    return <ErrorState title="This did not load" error={error} onRetry={refresh} />;

  // The likeliest cause is a value that this tab's release does not know, such as a new option.
  return (
    <EmptyState isError icon={RotateCw} title="This page is out of date" description="Reload it to go on.">
      <Button onClick={() => location.reload()}>Reload</Button>
    </EmptyState>
  );
}
