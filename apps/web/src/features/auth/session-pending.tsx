import type { ReactNode } from "react";
import { useT } from "#kit";
import { Logo } from "#ui/brand.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { ErrorState } from "#ui/states.tsx";
import { SessionStore } from "./session-store.ts";

/** Fills the window until it is known who is signed in. */
export function SessionPending(): ReactNode {
  const t = useT();
  const { session, check } = SessionStore.useWatch();
  return (
    <main className="flex h-dvh bg-panel">
      <PageTitle />
      {session.status === "unreachable" ? (
        <ErrorState title={t("Cannot reach the server")} error={session.error} onRetry={check} />
      ) : (
        <div role="status" aria-label={t("Loading")} className="m-auto animate-pulse">
          <Logo size={48} />
        </div>
      )}
    </main>
  );
}
