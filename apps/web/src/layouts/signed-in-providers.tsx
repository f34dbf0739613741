import { MultiProvider } from "@repo/provider";
import { type ReactNode, useMemo } from "react";
import { CollectionsStore } from "../collections/collections-store.ts";
import { Sections } from "../collections/sections.ts";
import { Surroundings } from "../collections/surroundings.ts";
import { SessionStore } from "../features/auth/session-store.ts";
import { PresenceStore } from "../features/people/presence-store.ts";
import { ProfilesStore } from "../features/people/profiles-store.ts";
import { TeamMembersStore } from "../features/teams/members-store.ts";
import { TeamsStore } from "../features/teams/teams-store.ts";
import { type Feature, Features } from "../shell/feature.ts";
import { ConnectionStore } from "../state/connection-store.ts";
import { TeamSource } from "../state/team-source.ts";
import { UnsentStore } from "../state/unsent-store.ts";

const surroundings = { session: SessionStore, teams: TeamsStore, members: TeamMembersStore };
const teamSource = { teams: TeamsStore };

/** The stores of one signed-in user. Signing out disposes of them all. */
export function SignedInProviders({
  features,
  children,
}: {
  features: Feature[];
  children: ReactNode;
}): ReactNode {
  const providers = [
    ProfilesStore.Provider,
    PresenceStore.Provider,
    TeamsStore.Provider,
    TeamMembersStore.Provider,
    ...features.flatMap((feature) => feature.providers ?? []),
  ];
  const sections = useMemo(() => features.flatMap((feature) => feature.sections ?? []), [features]);

  return (
    <Features.Provider value={features}>
      <Surroundings.Provider value={surroundings}>
        <ConnectionStore.Provider isEager>
          <UnsentStore.Provider>
            <CollectionsStore.Provider isEager>
              <TeamSource.Provider value={teamSource}>
                <MultiProvider providers={providers}>
                  <Sections.Provider value={sections}>{children}</Sections.Provider>
                </MultiProvider>
              </TeamSource.Provider>
            </CollectionsStore.Provider>
          </UnsentStore.Provider>
        </ConnectionStore.Provider>
      </Surroundings.Provider>
    </Features.Provider>
  );
}
