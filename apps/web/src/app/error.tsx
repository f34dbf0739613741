"use client";

import { type ReactNode, useEffect } from "react";
import { useT } from "../language/use-t.tsx";
import { reportToApi } from "../shell/report-errors.ts";
import { PageTitle } from "../ui/page-title.tsx";
import { ErrorState } from "../ui/states.tsx";

export default function ErrorPage({ error, retry }: { error: Error; retry(): void }): ReactNode {
  const t = useT();
  useEffect(() => reportToApi(error), [error]);
  return (
    <main className="flex h-dvh">
      <PageTitle>{t("Error")}</PageTitle>
      <ErrorState title={t("This page stopped working")} error={error} onRetry={retry} />
    </main>
  );
}
