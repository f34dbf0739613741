import type { ReactNode } from "react";
import { Logo } from "#ui/brand.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { ErrorState } from "#ui/states.tsx";
import { SessionStore } from "./session-store.ts";

/** Fills the window until it is known who is signed in. */
export function SessionPending(): ReactNode {
  const { session, check } = SessionStore.useWatch();
  return (
    <main className="flex h-dvh bg-panel">
      <PageTitle />
      {session.status === "unreachable" ? (
        <ErrorState title="Cannot reach the server" error={session.error} onRetry={check} />
      ) : (
        <div role="status" aria-label="Loading" className="m-auto animate-pulse">
          <Logo size={48} />
        </div>
      )}
    </main>
  );
}
