"use client";

import { hasRole, roleName, roleTo } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { PageFrame } from "#ui/page-frame.tsx";
import { RequireTeam } from "./index.ts";
import { Invites } from "./invites.tsx";
import { TeamInvitesStore } from "./invites-store.ts";
import { Members } from "./members.tsx";
import { Settings } from "./settings.tsx";

export function TeamPage(): ReactNode {
  const t = useT();
  return (
    <RequireTeam>
      {(team) => (
        <PageFrame
          isNarrow
          title={t("Team")}
          description={t("Your role in {team} is {role}.", { team: team.name, role: t(roleName(team.role)) })}
        >
          <TeamInvitesStore.Provider>
            <Members team={team} />
            {hasRole(team.role, roleTo.manage) && <Invites team={team} />}
            <Settings team={team} />
          </TeamInvitesStore.Provider>
        </PageFrame>
      )}
    </RequireTeam>
  );
}
