import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { homePath } from "#kit";
import { Me } from "./me-store.ts";
import { signInPathFor } from "./return-path.ts";
import { SessionPending } from "./session-pending.tsx";
import { SessionStore } from "./session-store.ts";

export function RequireUser({ children }: { children: ReactNode }): ReactNode {
  const session = SessionStore.useSelect((state) => state.session);
  const router = useRouter();

  useEffect(() => {
    if (session.status !== "signed-out") return;
    router.replace(signInPathFor(session.isByChoice ? homePath : location.pathname + location.search));
  }, [session, router]);

  if (session.status !== "signed-in") return <SessionPending />;
  // The key gives a different user fresh stores.
  return (
    <Me.Provider key={session.user.id} value={session.user}>
      {children}
    </Me.Provider>
  );
}
