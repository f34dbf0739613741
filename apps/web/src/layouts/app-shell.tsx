"use client";

import type { ReactNode } from "react";
import { RefusedBanner } from "../collections/refused-banner.tsx";
import { AccountMenu } from "../features/account/account-menu.tsx";
import { RequireUser } from "../features/auth/require-user.tsx";
import { features } from "../features/index.ts";
import { PageGuard } from "../features/teams/page-guard.tsx";
import { TeamSwitcher } from "../features/teams/team-switcher.tsx";
import { useT } from "../language/use-t.tsx";
import { ConnectionBanner } from "../shell/connection-status.tsx";
import { keepFocusNear } from "../shell/keep-focus-near.ts";
import { Navigation } from "../shell/navigation.tsx";
import { SignedInProviders } from "./signed-in-providers.tsx";

export function AppShell({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  return (
    <RequireUser>
      <SignedInProviders features={features}>
        <div ref={keepFocusNear} className="group/shell fixed inset-0 flex flex-col">
          <a
            href="#main"
            className="absolute -top-20 inset-s-3 z-50 rounded-lg bg-accent px-4 py-2 text-white focus:top-3"
          >
            {t("Skip to content")}
          </a>
          <ConnectionBanner />
          <RefusedBanner />
          <div className="flex min-h-0 flex-1 flex-col-reverse md:flex-row">
            <Navigation teamSwitcher={<TeamSwitcher />} accountMenu={<AccountMenu />} />
            <main id="main" tabIndex={-1} className="flex min-h-0 min-w-0 flex-1 outline-none">
              <PageGuard>{children}</PageGuard>
            </main>
          </div>
        </div>
      </SignedInProviders>
    </RequireUser>
  );
}
