import type { Client } from "@repo/client";
import { createCollections } from "@repo/client/collections";
import { boardTasksCollection } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import type { RecordedTeam } from "./recording.ts";

/** Leaves a team with a member, an open invite and a board, and changes to it in the owner's outbox. */
export async function useATeam(owner: Client & { id: string }, member: Client): Promise<RecordedTeam> {
  const { api } = owner;
  const { id: teamId } = await api.createTeam({ name: "Équipe" });
  await member.api.acceptTeamInvite(await api.createTeamInvite({ teamId, role: "member" }));
  const { token: inviteToken } = await api.createTeamInvite({ teamId, role: "viewer" });
  const { id } = await member.api.createBoardTask({
    teamId,
    title: "Plan",
    assigneeId: owner.id,
    dueOn: "2030-01-31",
  });
  await api.deleteBoardTask({ teamId, id: (await api.createBoardTask({ teamId, title: "Dropped" })).id });

  // It is not started, so these wait. The first vote has arrived, and its reply was lost.
  const items = new Map<string, string>();
  const collections = createCollections({
    client: owner,
    userId: owner.id,
    storage: createMemoryStorage(items),
  });
  const tasks = collections.open(boardTasksCollection, { teamId });
  tasks.apply("vote", id);
  await api.voteBoardTask({ teamId, id, mutationId: collections.queue.get()[0]?.mutationId });
  tasks.apply("vote", id);
  tasks.update(tasks.create({ title: "Written offline" }), { status: "done" });

  return { teamId, inviteToken, browserStorage: Object.fromEntries(items) };
}
