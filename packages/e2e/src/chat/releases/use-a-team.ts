import "fake-indexeddb/auto";
import type { Client } from "@repo/client";
import { createCollections } from "@repo/client/collections";
import { boardTasksCollection, roleTo } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { dumpIndexedDb } from "./dump-indexed-db.ts";
import type { RecordedTeam } from "./recording.ts";

// Not by a plain import, which brings in the DOM's types. The API's sources do not compile with those.
const cacheModule = "@repo/client/indexed-db";
const { createIndexedDbCache } = await import(cacheModule);

/** Leaves a team with a member, an open invite and a board, and the owner's browser with a cache and an outbox. */
export async function useATeam(owner: Client & { id: string }, member: Client): Promise<RecordedTeam> {
  const { api } = owner;
  const { id: teamId } = await api.createTeam({ name: "Équipe" });
  await member.api.acceptTeamInvite(await api.createTeamInvite({ teamId, role: roleTo.write }));
  const { token: inviteToken } = await api.createTeamInvite({ teamId, role: roleTo.read });
  const { id } = await member.api.createBoardTask({
    teamId,
    title: "Plan",
    assigneeId: owner.id,
    dueOn: "2030-01-31",
  });
  await api.deleteBoardTask({ teamId, id: (await api.createBoardTask({ teamId, title: "Dropped" })).id });

  // What the web app keeps beside the rows, under its names for them.
  const cache = createIndexedDbCache();
  await cache.set("me", await api.getMe());
  await cache.set(`teams:${owner.id}`, (await api.listTeams()).items);
  await cache.set("team-members", { teamId, items: (await api.listTeamMembers({ teamId })).items });

  const items = new Map<string, string>();
  const collections = createCollections({
    client: owner,
    userId: owner.id,
    storage: createMemoryStorage(items),
    cache,
  });
  const tasks = collections.open(boardTasksCollection, { teamId });
  collections.start();
  tasks.create({ title: "Refused", assigneeId: crypto.randomUUID() });
  await tasks.settled();
  collections.stop();

  // These wait. The first vote has arrived, and its reply was lost.
  tasks.apply("vote", id);
  await api.voteBoardTask({ teamId, id, mutationId: collections.queue.get().at(-1)?.mutationId });
  tasks.apply("vote", id);
  tasks.update(tasks.create({ title: "Written offline" }), { status: "done" });

  const browserCache = await dumpIndexedDb("collections");
  return { teamId, inviteToken, browserStorage: Object.fromEntries(items), browserCache };
}
