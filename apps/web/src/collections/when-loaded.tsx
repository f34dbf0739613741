import type { CollectionState } from "@repo/client/collections";
import type { Readable } from "@repo/provider";
import type { ReactNode } from "react";
import { ErrorState, Spinner } from "../ui/states.tsx";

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
  // The likeliest cause is a value that this tab's release does not know, such as a new option.
  const retry = error?.code === "CONTRACT_BREACH" ? () => location.reload() : refresh;
  return <ErrorState title="This did not load" error={error} onRetry={retry} />;
}
