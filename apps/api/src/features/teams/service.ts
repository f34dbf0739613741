import {
  highestRole,
  lowestRole,
  type Page,
  type PageQuery,
  roleTo,
  type Team,
  type TeamRole,
  type TeamSettings,
} from "@repo/models";
import type { Platform } from "#kit";
import { roleRefusal } from "../../platform/access/team-access.ts";
import { lockAccount } from "../users/service.ts";
import { type Caller, requireRoomForTeam, type TeamChanges } from "./changes.ts";
import { addMember, dissolveTeam } from "./membership.ts";
import { findTeamName, insertTeam, listTeams, renameTeam } from "./repository.ts";

export { findTeamName, listTeams } from "./repository.ts";
export { findSignUpInvite } from "./sign-up-invite.ts";

export type TeamsService = {
  list(userId: string, query: PageQuery): Promise<Page<Team>>;
  create(userId: string, settings: TeamSettings): Promise<Team>;
  read(teamId: string, role: TeamRole): Promise<Team>;
  update(caller: Caller, settings: TeamSettings): Promise<Team>;
  delete(caller: Caller): Promise<void>;
};

export function createTeamsService(platform: Platform, { change, tell }: TeamChanges): TeamsService {
  const { db } = platform;

  return {
    list: (userId, query) => listTeams(db, userId, query),

    create: (userId, { name }) =>
      db.transaction(async (tx) => {
        await lockAccount(tx, userId);
        await requireRoomForTeam(tx, userId);
        const teamId = await insertTeam(tx, name);
        await addMember(platform, tx, { teamId, userId, role: highestRole });
        tell(tx, teamId, [userId], [userId]);
        return { id: teamId, name, role: highestRole };
      }),

    async read(teamId, role) {
      const name = await findTeamName(db, teamId);
      if (name === undefined) throw roleRefusal(undefined, lowestRole);
      return { id: teamId, name, role };
    },

    update: (caller, { name }) =>
      change(caller, roleTo.manage, async ({ tx, role }) => {
        await renameTeam(tx, caller.teamId, name);
        return { id: caller.teamId, name, role };
      }),

    delete: (caller) => change(caller, highestRole, ({ tx }) => dissolveTeam(platform, tx, caller.teamId)),
  };
}
