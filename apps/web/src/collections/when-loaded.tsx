import type { CollectionState } from "@repo/client/collections";
import type { Readable } from "@repo/provider";
import { CloudAlert, Database, LoaderCircle, type LucideIcon, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "../ui/button.tsx";
import { EmptyState, ErrorState, Spinner } from "../ui/states.tsx";

type State = Pick<CollectionState, "status" | "error"> & {
  items?: unknown[];
  isTooLarge?: boolean;
  statusOf?(field: string, value: unknown): CollectionState["status"];
  refresh(): void;
};

type Props = {
  store: Pick<Readable<State>, "useSelect">;
  /** What the children give to `useBy`, or `id` and what they give to `useFind`, if those rows may be off the device. */
  by?: [field: string, value: unknown];
  children: ReactNode;
};

/** Shows its children once a collection has rows: from the cache, the API's first pages, or my own changes. */
export function WhenLoaded({ store, by, children }: Props): ReactNode {
  const t = useT();
  const { status, wanted, error, refresh, hasSome, isTooLarge } = store.useSelect((state) => ({
    status: state.status,
    wanted: by && state.statusOf?.(...by),
    error: state.error,
    refresh: state.refresh,
    hasSome: Boolean(state.items?.length),
    isTooLarge: state.isTooLarge,
  }));

  if (status === "ready" || (hasSome && (!error || error.isTemporary))) {
    const isAll = status === "ready" && (wanted ?? status) === "ready";
    const hasFailed = error !== null || wanted === "failed";
    return (
      <>
        {!isAll && !hasFailed && (
          <ListNote isBusy>{status === "ready" ? t("Loading…") : t("Loading the rest…")}</ListNote>
        )}
        {!isAll && hasFailed && status === "ready" && (
          <ListNote>
            {t("This is kept on the server, which cannot be reached. It loads once you are online.")}
          </ListNote>
        )}
        {hasFailed && status !== "ready" && (
          <ListNote onRetry={refresh}>{t("The rest has not loaded yet.")}</ListNote>
        )}
        {isTooLarge && !by && (
          <ListNote icon={Database}>
            {t("There are too many to keep on this device, so they cannot be shown here.")}
          </ListNote>
        )}
        {children}
      </>
    );
  }
  return status === "loading" ? <Spinner /> : <LoadFailure error={error} onRetry={refresh} />;
}

export function LoadFailure({ error, onRetry }: { error: State["error"]; onRetry(): void }): ReactNode {
  const t = useT();
  if (error?.code !== "CONTRACT_BREACH")
    return <ErrorState title={t("This did not load")} error={error} onRetry={onRetry} />;

  // The likeliest cause is a value that this tab's release does not know, such as a new option.
  return (
    <EmptyState
      isError
      icon={RotateCw}
      title={t("This page is out of date")}
      description={t("Reload it to go on.")}
    >
      <Button onClick={() => location.reload()}>{t("Reload")}</Button>
    </EmptyState>
  );
}

type NoteProps = { icon?: LucideIcon; isBusy?: boolean; onRetry?(): void; children: ReactNode };

/** Says above a list why it may lack some rows. */
export function ListNote({ icon: Icon = CloudAlert, isBusy, onRetry, children }: NoteProps): ReactNode {
  const t = useT();
  return (
    <p
      role="status"
      className="flex gap-2 rounded-lg bg-subtle px-3 py-2 text-[13px] text-muted *:first:mt-0.5"
    >
      {isBusy ? (
        <LoaderCircle className="size-4 shrink-0 animate-spin" />
      ) : (
        <Icon className="size-4 shrink-0" />
      )}
      <span>
        {children}
        {onRetry && (
          <button
            type="button"
            onClick={() => onRetry()}
            className="ms-2 rounded font-semibold underline underline-offset-2"
          >
            {t("Try again")}
          </button>
        )}
      </span>
    </p>
  );
}
