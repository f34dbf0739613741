import { Id, Team, TeamMember } from "@repo/models";
import { z } from "zod";
import { recall, remember } from "../../state/device-cache.ts";

// What a team's page needs to open offline, beside its collections. Members are kept for one team: the last shown.

const Members = z.object({ teamId: Id, items: z.array(TeamMember) });

export const recallTeams = (userId: string): Promise<Team[] | undefined> =>
  recall(`teams:${userId}`, z.array(Team));

export async function cacheTeams(userId: string, teams: Team[]): Promise<void> {
  remember(`teams:${userId}`, teams);
  const members = await recall("team-members", Members);
  if (members && !teams.some((team) => team.id === members.teamId)) remember("team-members", undefined);
}

export const membersCache = {
  async recall(teamId: string): Promise<TeamMember[] | undefined> {
    const members = await recall("team-members", Members);
    return members?.teamId === teamId ? members.items : undefined;
  },
  remember: (teamId: string, items: TeamMember[]): void => remember("team-members", { teamId, items }),
};
