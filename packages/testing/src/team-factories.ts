import { randomUUID } from "node:crypto";
import { highestRole, roleTo, Team, TeamMember } from "@repo/models";
import { buildUser } from "./factories.ts";

/** @example const team = buildTeam({ role: roleTo.read }); */
export function buildTeam(overrides: Partial<Team> = {}): Team {
  const id = overrides.id ?? randomUUID();
  return Team.parse({ id, name: `Team ${id.slice(0, 8)}`, role: highestRole, ...overrides });
}

/** @example const ada = buildTeamMember({ user: buildUser({ name: "Ada" }), role: roleTo.manage }); */
export function buildTeamMember(overrides: Partial<TeamMember> = {}): TeamMember {
  const user = overrides.user ?? buildUser(overrides.userId ? { id: overrides.userId } : {});
  return TeamMember.parse({
    userId: user.id,
    role: roleTo.write,
    joinedAt: "2030-01-01T00:00:00.000Z",
    user,
    ...overrides,
  });
}
