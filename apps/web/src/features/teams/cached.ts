import { Id, Team, TeamMember } from "@repo/models";
import { z } from "zod";
import { recall, remember } from "../../state/device-cache.ts";

// What a team's page needs to open offline, beside its collections. Members are kept for each team that was shown.

const membersKey = (teamId: string): string => `team-members:${teamId}`;

/** An earlier release kept those of one team, under this name. */
const olderKey = "team-members";
const OlderMembers = z.object({ teamId: Id, items: z.array(TeamMember) });

export const recallTeams = (userId: string): Promise<Team[] | undefined> =>
  recall(`teams:${userId}`, z.array(Team));

export async function cacheTeams(userId: string, teams: Team[]): Promise<void> {
  // Both reads start before the write, and so see what was there.
  const held = Promise.all([recallTeams(userId), recall(olderKey, OlderMembers)]);
  remember(`teams:${userId}`, teams);

  const [before = [], older] = await held;
  const isLost = (id: string): boolean => !teams.some((team) => team.id === id);
  for (const { id } of before) if (isLost(id)) remember(membersKey(id), undefined);
  if (older && isLost(older.teamId)) remember(olderKey, undefined);
}

/** For a team that was joined outside the app's shell. That opens with the cached teams, and would show another one. */
export async function cacheJoinedTeam(userId: string, team: Team): Promise<void> {
  const cached = await recallTeams(userId);
  if (cached?.every(({ id }) => id !== team.id)) await cacheTeams(userId, [...cached, team]);
}

export const membersCache = {
  async recall(teamId: string): Promise<TeamMember[] | undefined> {
    const [items, older] = await Promise.all([
      recall(membersKey(teamId), z.array(TeamMember)),
      recall(olderKey, OlderMembers),
    ]);
    return items ?? (older?.teamId === teamId ? older.items : undefined);
  },
  remember: (teamId: string, items: TeamMember[]): void => remember(membersKey(teamId), items),
};
