import type { teamsContract } from "@repo/models";
import type { Handlers } from "#kit";
import { networkOf } from "../../http/client-address.ts";
import type { UsersService } from "../users/service.ts";
import type { InvitesService } from "./invites-service.ts";
import type { MembersService } from "./members-service.ts";
import type { TeamsService } from "./service.ts";

export const teamsHandlers = (
  teams: TeamsService,
  members: MembersService,
  invites: InvitesService,
  users: UsersService,
): Handlers<typeof teamsContract> => ({
  listTeams: (query, { userId }) => teams.list(userId, query),
  createTeam: (settings, { userId }) => teams.create(userId, settings),
  getTeam: ({ teamId }, { role }) => teams.read(teamId, role),
  updateTeam: ({ teamId, ...settings }, { userId }) => teams.update({ teamId, userId }, settings),
  async deleteTeam({ teamId, password }, context) {
    await users.confirmIdentity(context, password);
    await teams.delete({ teamId, userId: context.userId });
  },

  listTeamMembers: ({ teamId, ...query }) => members.list(teamId, query),
  updateTeamMember: ({ teamId, userId: memberId, role }, { userId }) =>
    members.setRole({ teamId, userId }, memberId, role),
  removeTeamMember: ({ teamId, userId: memberId }, { userId }) =>
    members.remove({ teamId, userId }, memberId),

  listTeamInvites: ({ teamId, ...query }) => invites.list(teamId, query),
  createTeamInvite: ({ teamId, ...invite }, { userId, http }) =>
    invites.create({ teamId, userId }, invite, networkOf(http.var.clientAddress())),
  revokeTeamInvite: ({ teamId, id }, { userId }) => invites.revoke({ teamId, userId }, id),
  previewTeamInvite: ({ token }) => invites.preview(token),
  acceptTeamInvite: ({ token }, { userId }) => invites.accept(userId, token),
});
