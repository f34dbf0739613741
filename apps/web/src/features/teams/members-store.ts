import type { TeamMember, TeamRole } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "../../state/api-client.ts";
import { membersCache } from "./cached.ts";
import { type TeamList, teamList } from "./team-list.ts";

type MembersState = TeamList<TeamMember> & {
  setRole(teamId: string, userId: string, role: TeamRole): Promise<void>;
  remove(teamId: string, userId: string): Promise<void>;
};

/**
 * All members of the current team, live.
 *
 * @example const members = TeamMembersStore.useSelect((state) => state.items);
 */
export const TeamMembersStore = defineStore<MembersState>("TeamMembersStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const list = teamList<TeamMember>(store, "viewer", api.listTeamMembers, membersCache);

  store.effect(() =>
    socket.on("user.changed", ({ user }) => {
      if (store.get().items.some(({ userId }) => userId === user.id)) void list.refresh();
    }),
  );

  return {
    ...list,
    setRole: (teamId, userId, role) => api.updateTeamMember({ teamId, userId, role }).then(list.refresh),
    remove: (teamId, userId) => api.removeTeamMember({ teamId, userId }).then(list.refresh),
  };
});
