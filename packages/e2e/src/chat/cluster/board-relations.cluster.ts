import "@repo/testing/matchers";
import { together } from "@repo/client/collections";
import { afterAll, expect, test } from "vitest";
import { type Board, gather, openBoard } from "./board.ts";
import { startCluster } from "./cluster.ts";

const cluster = await startCluster();
afterAll(() => cluster[Symbol.asyncDispose]());

/** Two members' boards, each on its own node. */
async function openBoth(cleanup: DisposableStack) {
  const { teamId, owner, members } = await gather(cluster, 2);
  const [near, far] = await Promise.all(
    members.map(async (member, index) =>
      cleanup.use(await openBoard(cluster, member, cluster.nodes[index] ?? cluster.balancer, teamId)),
    ),
  );
  if (!near || !far) throw new Error("The team is too small.");
  return { teamId, owner, members, near, far };
}

const countsOn = ({ projects, tasks, comments }: Board): number[] =>
  [projects, tasks, comments].map(({ state }) => state.get().items.length);

function addProject({ projects, tasks, comments }: Board, name: string): string {
  return together(() => {
    const projectId = projects.create({ name });
    for (const title of ["First", "Second"])
      comments.create({ taskId: tasks.create({ title, projectId }), text: name });
    return projectId;
  });
}

test("a batch, a cascade and a member's leaving reach the other node", async () => {
  using cleanup = new DisposableStack();
  const { teamId, owner, members, near, far } = await openBoth(cleanup);
  const leaverId = members[0]?.id ?? "";

  const projectId = addProject(near, "Launch");
  const taskId = near.tasks.create({ title: "Loose", assigneeId: leaverId });
  await expect.poll(() => countsOn(far)).toEqual([1, 3, 2]);

  await near.client.api.deleteBoardProject({ teamId, id: projectId });
  await expect(far.client.socket).toReceiveEvent("board-comments.changed", { version: 4 });
  await expect.poll(() => countsOn(far)).toEqual([0, 1, 0]);

  await owner.api.removeTeamMember({ teamId, userId: leaverId });
  await expect.poll(() => far.tasks.state.get().find(taskId)).toMatchObject({ assigneeId: null });
});

test("of two edits that race on two nodes one is stored, the other is asked, and both add their files", async () => {
  using cleanup = new DisposableStack();
  const { teamId, near, far } = await openBoth(cleanup);
  const boards = [near, far];
  const id = near.tasks.create({ title: "Old" });
  await expect.poll(() => far.tasks.state.get().find(id)).toBeDefined();

  for (const [index, { tasks }] of boards.entries()) {
    tasks.update(id, { title: `Title ${index}` });
    tasks.update(id, { attachments: [tasks.addFile(new File([`File ${index}`], "notes.txt"))] });
  }

  await Promise.all(boards.map(({ tasks }) => tasks.settled()));
  const asked = boards.flatMap(({ collections }) =>
    collections.problems.get().map((problem) => ({ collections, problem })),
  );
  expect(asked).toMatchObject([
    { problem: { kind: "conflict", theirs: { title: expect.stringMatching(/^Title/) } } },
  ]);
  asked[0]?.collections.keepMine(asked[0].problem.mutationId);

  const attachments = [{ isReady: true }, { isReady: true }];
  for (const { tasks, client } of boards) {
    await expect
      .poll(() => tasks.state.get().find(id))
      .toMatchObject({ title: asked[0]?.problem.change.values.title, attachments });
    const files = tasks.state.get().find(id)?.attachments ?? [];
    const texts = files.map(async (file) =>
      (await client.api.downloadCollectionFile({ teamId, id: file.id })).text(),
    );
    expect((await Promise.all(texts)).sort()).toEqual(["File 0", "File 1"]);
  }
});

test("a batch whose node is killed halfway is never seen in part, and arrives once", async () => {
  using cleanup = new DisposableStack();
  const { teamId, near, far } = await openBoth(cleanup);
  const [blocker, database] = [await cluster.openDatabase(), await cluster.openDatabase()];
  const countProjects = async () =>
    (await database.query("select from board_projects where team_id = $1", [teamId])).rowCount;
  // The batch stores its project and first task, and then waits here.
  await blocker.query("begin; lock table board_comments in share mode");

  addProject(near, "Launch");
  await expect
    .poll(async () => (await database.query("select from pg_locks where not granted")).rowCount)
    .toBeGreaterThan(0);
  await cluster.nodes[0].stop("SIGKILL");
  await blocker.query("rollback");
  expect([await countProjects(), countsOn(far), countsOn(near)]).toEqual([0, [0, 0, 0], [1, 2, 2]]);

  await cluster.nodes[0].start();
  near.collections.refresh();

  await expect.poll(() => countsOn(far)).toEqual([1, 2, 2]);
  expect([await countProjects(), (await near.comments.settled()).refused]).toEqual([1, []]);
});
