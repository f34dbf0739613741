import type { ConnectionState } from "@repo/client";
import { clsx } from "clsx";
import { LoaderCircle, WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { CollectionsStore } from "../collections/collections-store.ts";
import { ConnectionStore } from "../state/connection-store.ts";

const labels: Record<ConnectionState, string> = {
  idle: "Connecting…",
  connecting: "Connecting…",
  connected: "Connected",
  reconnecting: "Reconnecting…",
  offline: "You are offline",
  "signed-out": "Signed out",
};

/** Always there, and tells screen readers of each change. */
export function ConnectionDot(): ReactNode {
  const status = ConnectionStore.useSelect((connection) => connection.status);
  return (
    <span
      role="status"
      aria-label="Connection"
      title={labels[status]}
      className={clsx(
        "absolute right-0 bottom-0 size-3 rounded-full ring-2 ring-canvas",
        status === "connected" ? "bg-success" : "animate-pulse bg-amber-500",
      )}
    >
      <span className="sr-only">{labels[status]}</span>
    </span>
  );
}

export function ConnectionBanner(): ReactNode {
  const { status, retryNow } = ConnectionStore.useWatch();
  const waiting = CollectionsStore.useSelect(({ queue }) => queue.filter(({ failure }) => !failure).length);
  if (status !== "reconnecting" && status !== "offline") return null;

  return (
    <aside
      aria-label="Connection problem"
      className="flex flex-wrap items-center justify-center gap-x-2 bg-warning-soft px-4 py-2 text-[13px] text-warning-ink"
    >
      {status === "offline" ? (
        <WifiOff className="size-4" />
      ) : (
        <LoaderCircle className="size-4 animate-spin" />
      )}
      {labels[status]}
      {waiting > 0 && <span>· {waiting === 1 ? "1 change waits" : `${waiting} changes wait`}</span>}
      <button
        type="button"
        onClick={() => retryNow()}
        className="ml-1 rounded font-semibold underline underline-offset-2"
      >
        Retry now
      </button>
    </aside>
  );
}
