import { type CurrentUser, highestRole, type Team, type TeamMember } from "@repo/models";
import type { ProviderComponent } from "@repo/provider";
import { buildCurrentUser, buildPage, buildTeam, buildTeamMember, type Mocks } from "@repo/testing";
import { render } from "@testing-library/react";
import { type ReactNode, StrictMode } from "react";
import { RequireUser } from "../features/auth/require-user.tsx";
import { RootProviders } from "../layouts/root-providers.tsx";
import { SignedInProviders } from "../layouts/signed-in-providers.tsx";
import type { Feature } from "../shell/feature.ts";

/** Renders with the real stores and client, on a mocked API, in Strict Mode. */
export function renderPage({ http, socket }: Mocks, page: ReactNode): void {
  render(
    <StrictMode>
      <RootProviders apiUrl={http.url} transport={socket.transport}>
        {page}
      </RootProviders>
    </StrictMode>,
  );
}

type Options = {
  features?: Feature[];
  /** Other features' stores that the page uses. */
  stores?: { Provider: ProviderComponent }[];
  me?: CurrentUser;
  /** My only team: by default one that I own, and with `null` none. */
  team?: Team | null;
  /** Its members besides me. */
  teammates?: TeamMember[];
};

/** `renderPage`, for a page under `app/(app)`. */
export function renderSignedIn(
  mocks: Mocks,
  page: ReactNode,
  { features = [], stores = [], me = buildCurrentUser(), team = buildTeam(), teammates = [] }: Options = {},
): void {
  mocks.http.route("getMe").reply(me);
  mocks.http.route("listTeams").reply(buildPage(team ? [team] : []));
  mocks.http
    .route("listTeamMembers")
    .reply(buildPage([buildTeamMember({ user: me, role: team?.role ?? highestRole }), ...teammates]));
  mocks.socket.event("presence.watch").reply({ onlineUserIds: [] });
  const others = { navigation: [], providers: stores.map(({ Provider }) => Provider) };
  renderPage(
    mocks,
    <RequireUser>
      <SignedInProviders features={[others, ...features]}>{page}</SignedInProviders>
    </RequireUser>,
  );
}
