import { together } from "@repo/client/collections";
import { afterAll, expect, test } from "vitest";
import { gather, openBoard } from "./board.ts";
import { startCluster } from "./cluster.ts";

const cluster = await startCluster();
afterAll(() => cluster[Symbol.asyncDispose]());

test("someone who loses a project on one node receives nothing of it from the other", async () => {
  const { teamId, owner, members } = await gather(cluster, 2);
  const [keeper, loser] = members;
  if (!keeper || !loser) throw new Error("The team is too small.");
  using near = await openBoard(cluster, keeper, cluster.nodes[0], teamId);
  using far = await openBoard(cluster, loser, cluster.nodes[1], teamId);
  const archive = far.tasks.query({ isArchived: true });
  const titles = () =>
    [far.tasks, archive].flatMap(({ state }) => state.get().items.map(({ title }) => title));
  const heard: unknown[] = [];
  far.client.socket.onAny((_, payload) => heard.push(payload));

  const { projectId, taskId } = together(() => {
    const projectId = near.projects.create({
      name: "Hiring",
      isPrivate: true,
      memberIds: [keeper.id, loser.id],
    });
    near.tasks.create({ title: "Archived", projectId, isArchived: true });
    return { projectId, taskId: near.tasks.create({ title: "Open", projectId }) };
  });
  await expect.poll(titles).toEqual(["Open", "Archived"]);

  // The owner writes on the loser's own node, from the moment that the other node has answered.
  await near.client.api.updateBoardProject({ teamId, id: projectId, memberIds: [keeper.id] });
  for (const { api } of [owner, near.client]) {
    await Promise.all([
      api.updateBoardProject({ teamId, id: projectId, name: "Secret" }),
      api.updateBoardTask({ teamId, id: taskId, title: "Secret" }),
      api.createBoardComment({ teamId, taskId, text: "Secret" }),
    ]);
  }
  await near.client.api.createBoardTask({ teamId, title: "For all" });

  await expect.poll(titles).toEqual(["For all"]);
  await expect.poll(() => near.comments.state.get().items).toHaveLength(2);
  expect([far.projects, far.comments].map(({ state }) => state.get().items)).toEqual([[], []]);
  expect(JSON.stringify(heard)).toContain("For all");
  expect(JSON.stringify(heard)).not.toContain("Secret");
});
