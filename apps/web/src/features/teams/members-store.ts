import { lowestRole, type TeamMember, type TeamRole } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, Me } from "#kit";
import { fetchAll } from "../../state/loading.ts";
import { membersCache } from "./cached.ts";
import { type TeamList, teamList } from "./team-list.ts";

type MembersState = TeamList<TeamMember> & {
  setRole(teamId: string, userId: string, role: TeamRole): Promise<void>;
  remove(teamId: string, userId: string): Promise<void>;
};

const byJoining = (a: TeamMember, b: TeamMember): number =>
  a.joinedAt.localeCompare(b.joinedAt) || a.userId.localeCompare(b.userId);

/**
 * All members of the current team, live.
 *
 * @example const members = TeamMembersStore.useSelect((state) => state.items);
 */
export const TeamMembersStore = defineStore<MembersState>("TeamMembersStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const myId = store.read(Me).id;
  const { amend, ...list } = teamList<TeamMember>(
    store,
    lowestRole,
    api.listTeamMembers,
    membersCache,
    "membersRevision",
  );

  // Every member hears of each change. If each then fetched all the members, the cost would grow with their square.
  store.effect(() =>
    socket.on("user.changed", ({ user }) => {
      const isTheirs = (member: TeamMember): boolean => member.userId === user.id;
      if (!store.get().items.some(isTheirs)) return;
      amend((items) => items.map((member) => (isTheirs(member) ? { ...member, user } : member)));
    }),
  );
  store.effect(() =>
    socket.on("team.changed", ({ teamId, memberIds: userIds = [] }) => {
      // If it is about me, the whole list follows the teams.
      if (userIds.length === 0 || userIds.includes(myId)) return;
      amend(async (items) => {
        const fresh = await fetchAll((query) => api.listTeamMembers({ teamId, userIds, ...query }));
        const isReplaced = ({ userId }: TeamMember): boolean =>
          userIds.includes(userId) || fresh.some((one) => one.userId === userId);
        return [...items.filter((member) => !isReplaced(member)), ...fresh].sort(byJoining);
      }, teamId);
    }),
  );

  return {
    ...list,
    setRole: (teamId, userId, role) => api.updateTeamMember({ teamId, userId, role }).then(list.refresh),
    remove: (teamId, userId) => api.removeTeamMember({ teamId, userId }).then(list.refresh),
  };
});
