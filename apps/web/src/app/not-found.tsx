import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { serverT } from "../server/language.ts";
import { homePath } from "../shell/home-path.ts";
import { ButtonLink } from "../ui/button.tsx";
import { PageTitle } from "../ui/page-title.tsx";
import { EmptyState } from "../ui/states.tsx";

export default async function NotFoundPage(): Promise<ReactNode> {
  const t = await serverT();
  return (
    <main className="flex h-dvh">
      <PageTitle>{t("Page not found")}</PageTitle>
      <EmptyState
        icon={Compass}
        title={t("Page not found")}
        description={t("The link may be old, or mistyped.")}
      >
        <ButtonLink href={homePath}>{t("Go to the start")}</ButtonLink>
      </EmptyState>
    </main>
  );
}
