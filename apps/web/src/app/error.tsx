"use client";

import type { ReactNode } from "react";
import { PageTitle } from "../ui/page-title.tsx";
import { ErrorState } from "../ui/states.tsx";

export default function ErrorPage({ error, retry }: { error: Error; retry(): void }): ReactNode {
  return (
    <main className="flex h-dvh">
      <PageTitle>Error</PageTitle>
      <ErrorState title="This page stopped working" error={error} onRetry={retry} />
    </main>
  );
}
