import { isApiKey, type TeamRole } from "@repo/models";

/**
 * Each member's role, by their user id. A team that does not exist has no members. It lists and counts only people,
 * but `get` also answers for the team's API keys, so that a check of the caller's role holds for those too.
 */
export type Members = Map<string, TeamRole>;

class MembersWithKeys extends Map<string, TeamRole> {
  readonly apiKeys = new Map<string, TeamRole>();

  override get(userId: string): TeamRole | undefined {
    return super.get(userId) ?? this.apiKeys.get(userId);
  }
}

export function toMembers(callers: { userId: string; role: TeamRole }[]): Members {
  const members = new MembersWithKeys();
  for (const { userId, role } of callers) (isApiKey(userId) ? members.apiKeys : members).set(userId, role);
  return members;
}

/** People and API keys alike, as for those who hear of a change. */
export const listCallers = (members: Members): [userId: string, role: TeamRole][] => [
  ...members,
  ...(members instanceof MembersWithKeys ? members.apiKeys : []),
];
