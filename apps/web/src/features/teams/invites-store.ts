import { type CreatedTeamInvite, type NewTeamInvite, roleTo, type TeamInvite } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "#kit";
import { type TeamList, teamList } from "./team-list.ts";

type InvitesState = TeamList<TeamInvite> & {
  create(teamId: string, invite: NewTeamInvite): Promise<CreatedTeamInvite>;
  revoke(teamId: string, id: string): Promise<void>;
};

export const TeamInvitesStore = defineStore<InvitesState>("TeamInvitesStore", (store) => {
  const { api } = store.read(ApiClient);
  const list = teamList<TeamInvite>(store, roleTo.manage, api.listTeamInvites);

  return {
    ...list,
    async create(teamId, invite) {
      const created = await api.createTeamInvite({ teamId, ...invite });
      void list.refresh();
      return created;
    },
    revoke: (teamId, id) => api.revokeTeamInvite({ teamId, id }).then(list.refresh),
  };
});
