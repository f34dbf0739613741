import { roleName } from "@repo/models";
import { Lock } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Features, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { EmptyState, ErrorState, Spinner } from "#ui/states.tsx";
import { mayOpen } from "../../shell/feature.ts";
import { TeamsStore } from "./teams-store.ts";

/** Stands in for a page whose navigation entry asks for a higher role than mine. Only the API protects its data. */
export function PageGuard({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  const path = `${usePathname()}/`;
  const { status, error, current, refresh } = TeamsStore.useWatch();
  // Of `/reports` and `/reports/mine`, the nearer one decides.
  const [page] = Features.useRead()
    .flatMap((feature) => feature.navigation)
    .filter(({ href }) => path.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  if (!page?.role || mayOpen(page, current)) return children;

  const mine = current
    ? t("Yours in {team} is {role}.", { team: current.name, role: t(roleName(current.role)) })
    : t("You are in no team yet.");
  return (
    <div className="flex min-w-0 flex-1 overflow-y-auto bg-panel p-4">
      <PageTitle>{t(page.label)}</PageTitle>
      {status === "loading" && <Spinner />}
      {status === "failed" && (
        <ErrorState title={t("Could not load your teams")} error={error} onRetry={refresh} />
      )}
      {status === "ready" && (
        <EmptyState
          icon={Lock}
          title={t("You do not have access to {page}", { page: t(page.label) })}
          description={`${t("This page needs the role {role}.", { role: t(roleName(page.role)) })} ${mine}`}
        >
          <ButtonLink href="/team" variant="secondary">
            {current ? t("See who to ask") : t("Create a team")}
          </ButtonLink>
        </EmptyState>
      )}
    </div>
  );
}
