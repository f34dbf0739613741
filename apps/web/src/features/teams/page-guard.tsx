import { roleName } from "@repo/models";
import { Lock } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Features } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { EmptyState, ErrorState, Spinner } from "#ui/states.tsx";
import { mayOpen } from "../../shell/feature.ts";
import { TeamsStore } from "./teams-store.ts";

/** Stands in for a page whose navigation entry asks for a higher role than mine. Only the API protects its data. */
export function PageGuard({ children }: { children: ReactNode }): ReactNode {
  const path = `${usePathname()}/`;
  const { status, error, current, refresh } = TeamsStore.useWatch();
  // Of `/reports` and `/reports/mine`, the nearer one decides.
  const [page] = Features.useRead()
    .flatMap((feature) => feature.navigation)
    .filter(({ href }) => path.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  if (!page?.role || mayOpen(page, current)) return children;

  const mine = current ? `Yours in ${current.name} is ${roleName(current.role)}.` : "You are in no team yet.";
  return (
    <div className="flex min-w-0 flex-1 overflow-y-auto bg-panel p-4">
      <PageTitle>{page.label}</PageTitle>
      {status === "loading" && <Spinner />}
      {status === "failed" && (
        <ErrorState title="Could not load your teams" error={error} onRetry={refresh} />
      )}
      {status === "ready" && (
        <EmptyState
          icon={Lock}
          title={`You do not have access to ${page.label}`}
          description={`This page needs the role ${roleName(page.role)}. ${mine}`}
        >
          <ButtonLink href="/team" variant="secondary">
            {current ? "See who to ask" : "Create a team"}
          </ButtonLink>
        </EmptyState>
      )}
    </div>
  );
}
