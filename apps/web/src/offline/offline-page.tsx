"use client";

import { WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { homePath } from "../shell/home-path.ts";
import { Button } from "../ui/button.tsx";
import { PageTitle } from "../ui/page-title.tsx";
import { EmptyState } from "../ui/states.tsx";

/** What the service worker shows in place of a page that it has no copy of. */
export function OfflinePage(): ReactNode {
  const t = useT();
  return (
    <main className="flex h-dvh">
      <PageTitle>{t("Offline")}</PageTitle>
      <EmptyState
        icon={WifiOff}
        title={t("You are offline")}
        description={t("This page needs a connection.")}
      >
        <Button onClick={() => location.assign(homePath)}>{t("Open the app")}</Button>
        <Button variant="secondary" onClick={() => location.reload()}>
          {t("Try again")}
        </Button>
      </EmptyState>
    </main>
  );
}
