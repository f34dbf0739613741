"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { appName, Logo } from "#ui/brand.tsx";
import { Redirect } from "#ui/redirect.tsx";
import { AuthOptionsStore, AuthStore, mailedPages } from "./auth-store.ts";
import { LanguagePicker } from "./language-picker.tsx";
import { PendingStep } from "./pending-step.tsx";
import { safeReturnPath } from "./return-path.ts";
import { SessionPending } from "./session-pending.tsx";
import { SessionStore } from "./session-store.ts";

/** A mailed link works whoever is signed in, and a provider also answers those who link it. */
const pagesForAnyone = [...mailedPages, "/from-provider"];

export function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  // Kept from the first page, so that it survives a detour through sign-up.
  const [destination] = useState(safeReturnPath(useSearchParams().get("next")));
  // The options are asked for again if the server was down when the page opened.
  const isUnreachable = SessionStore.useSelect((state) => state.session.status === "unreachable");

  return (
    <AuthOptionsStore.Provider input={isUnreachable}>
      <AuthStore.Provider input={destination}>
        <ForVisitors>{children}</ForVisitors>
      </AuthStore.Provider>
    </AuthOptionsStore.Provider>
  );
}

function ForVisitors({ children }: { children: ReactNode }): ReactNode {
  // Whoever comes here may know better than the cache that their session has ended.
  const status = SessionStore.useSelect(({ session }) =>
    "isRecalled" in session ? "loading" : session.status,
  );
  const { destination, hasEntered } = AuthStore.useWatch();
  const options = AuthOptionsStore.useWatch();
  const page = usePathname();
  const isForAnyone = pagesForAnyone.includes(page);

  if (status === "signed-in" && (hasEntered || !isForAnyone)) {
    return (
      <>
        <SessionPending />
        <Redirect to={destination} />
      </>
    );
  }
  const isKnown = status !== "loading" && status !== "unreachable" && options.status !== "loading";
  // Its form needs neither answer, and so is in the server's HTML.
  if (!isKnown && page !== "/sign-in") return <SessionPending />;

  // Not centred, so that a form stays where it is when the other ways in arrive below it.
  return (
    <main className="flex min-h-dvh flex-col items-center gap-6 bg-radial-[90%_60%_at_top] from-accent-soft to-panel p-4 pt-[8dvh]">
      <p className="flex items-center gap-2.5 font-semibold text-xl tracking-tight">
        <Logo size={32} />
        {appName}
      </p>
      <PendingStep>{children}</PendingStep>
      <LanguagePicker />
    </main>
  );
}
