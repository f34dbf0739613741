import type { ConnectionState } from "@repo/client";
import { msg } from "@repo/models/language";
import { clsx } from "clsx";
import { LoaderCircle, WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { CollectionsStore } from "../collections/collections-store.ts";
import { useT } from "../language/use-t.tsx";
import { ConnectionStore } from "../state/connection-store.ts";
import { UnsentStore } from "../state/unsent-store.ts";

const labels: Record<ConnectionState, string> = {
  idle: msg("Connecting…"),
  connecting: msg("Connecting…"),
  connected: msg("Connected"),
  reconnecting: msg("Reconnecting…"),
  offline: msg("You are offline"),
  "signed-out": msg("Signed out"),
};

/** Always there, and tells screen readers of each change. */
export function ConnectionDot(): ReactNode {
  const t = useT();
  const status = ConnectionStore.useSelect((connection) => connection.status);
  return (
    <span
      role="status"
      aria-label={t("Connection")}
      title={t(labels[status])}
      className={clsx(
        "absolute inset-e-0 bottom-0 size-3 rounded-full ring-2 ring-canvas",
        status === "connected" ? "bg-success" : "animate-pulse bg-amber-500",
      )}
    >
      <span className="sr-only">{t(labels[status])}</span>
    </span>
  );
}

const actionClass = "ms-1 rounded font-semibold underline underline-offset-2";

/** Shows while the connection is down, or something takes long to be saved. */
export function ConnectionBanner(): ReactNode {
  const t = useT();
  const { status, retryNow } = ConnectionStore.useWatch();
  const { waiting, isOverdue, isAtRisk } = UnsentStore.useWatch();
  const { refresh, giveUp } = CollectionsStore.useRead();
  const stuckId = CollectionsStore.useSelect(
    ({ queue }) => queue.find(({ stuckSince, failure }) => stuckSince && !failure)?.mutationId,
  );
  const isDown = status === "reconnecting" || status === "offline";
  if (!isDown && !isOverdue) return null;

  function retry(): void {
    retryNow();
    refresh();
  }

  return (
    <aside
      aria-label={t("Connection problem")}
      className="flex flex-wrap items-center justify-center gap-x-2 bg-warning-soft px-4 py-2 text-center text-[13px] text-warning-ink"
    >
      {status === "offline" ? (
        <WifiOff className="size-4" />
      ) : (
        <LoaderCircle className="size-4 animate-spin" />
      )}
      {isDown ? t(labels[status]) : stuckId ? t("A change is stuck") : t("Still saving")}
      {waiting && <span>· {waiting}</span>}
      <span className="flex gap-2">
        <button type="button" onClick={retry} className={actionClass}>
          {t("Retry now")}
        </button>
        {stuckId && !isDown && (
          <button type="button" onClick={() => giveUp(stuckId)} className={actionClass}>
            {t("Stop trying")}
          </button>
        )}
      </span>
      {isAtRisk && (
        <p role="alert" className="w-full font-semibold">
          {t("Keep this page open: this device cannot store it.")}
        </p>
      )}
    </aside>
  );
}
