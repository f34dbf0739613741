"use client";

import { WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { homePath } from "../shell/home-path.ts";
import { Button } from "../ui/button.tsx";
import { PageTitle } from "../ui/page-title.tsx";
import { EmptyState } from "../ui/states.tsx";

/** What the service worker shows in place of a page that it has no copy of. */
export function OfflinePage(): ReactNode {
  return (
    <main className="flex h-dvh">
      <PageTitle>Offline</PageTitle>
      <EmptyState icon={WifiOff} title="You are offline" description="This page needs a connection.">
        <Button onClick={() => location.assign(homePath)}>Open the app</Button>
        <Button variant="secondary" onClick={() => location.reload()}>
          Try again
        </Button>
      </EmptyState>
    </main>
  );
}
