import { roleName, roleTo, type Team } from "@repo/models";
import { clsx } from "clsx";
import { Building2 } from "lucide-react";
import { Fragment, type ReactNode, useEffect } from "react";
import { ConnectionStore, useT } from "#kit";
import { cardClass } from "#ui/page-frame.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { ErrorState, Spinner } from "#ui/states.tsx";
import { NewTeamForm } from "./new-team.tsx";
import { TeamsStore } from "./teams-store.ts";

/**
 * Shows a page once there is a current team, and afresh for each team. Someone with none can create one in place.
 *
 * @example <RequireTeam>{(team) => <PageFrame title={team.name} description="…">…</PageFrame>}</RequireTeam>
 */
export function RequireTeam({ children }: { children: ReactNode | ((team: Team) => ReactNode) }): ReactNode {
  const team = TeamsStore.useSelect((state) => state.current);
  // Ahead of a press, so that the team can be switched offline.
  useEffect(() => void import("#ui/menu.tsx").catch(() => undefined), []);
  if (!team) return <WithoutTeam />;
  return <Fragment key={team.id}>{typeof children === "function" ? children(team) : children}</Fragment>;
}

function WithoutTeam(): ReactNode {
  const t = useT();
  const { status, error, refresh } = TeamsStore.useWatch();
  const isConnecting = ConnectionStore.useSelect((connection) => connection.status === "connecting");
  // The store waits for the socket, to ask only once. A page that has nothing to show meanwhile is worth a request.
  useEffect(() => {
    if (isConnecting && status === "loading") void refresh();
  }, [isConnecting, status, refresh]);

  return (
    <div className="flex min-w-0 flex-1 overflow-y-auto bg-panel p-4">
      <PageTitle>{status === "ready" ? t("Create your team") : undefined}</PageTitle>
      {status === "loading" && <Spinner />}
      {status === "failed" && (
        <ErrorState title={t("Could not load your teams")} error={error} onRetry={refresh} />
      )}
      {status === "ready" && (
        <div className={clsx(cardClass, "m-auto flex w-full max-w-100 flex-col gap-5 sm:p-8")}>
          <span className="flex size-12 items-center justify-center rounded-2xl bg-accent-soft text-accent-ink">
            <Building2 className="size-6" />
          </span>
          <header>
            <h1 className="font-semibold text-xl tracking-tight">{t("Create your team")}</h1>
            <p className="mt-1 text-muted">
              {t("A team holds your work. Start on your own, and invite others when you like.")}
            </p>
          </header>
          <NewTeamForm />
          <p className="text-[13px] text-muted">
            {t("To join a team that exists, ask its {role} for an invite link.", {
              role: t(roleName(roleTo.manage)),
            })}
          </p>
        </div>
      )}
    </div>
  );
}
