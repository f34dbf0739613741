import { randomUUID } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { createTestServer } from "#kit/testing";

const server = await createTestServer();
afterAll(() => server.close());

const tasksOf = async ({ api }, teamId) => (await api.listBoardTasks({ teamId })).items;

test("a member writes, and a viewer only reads and hears of it", async () => {
  const { id: teamId, member, viewer } = await server.addTeam();
  await viewer.socket.connect();

  const { id } = await member.api.createBoardTask({ teamId, title: "Plan" });
  await member.api.updateBoardTask({ teamId, id, status: "done" });

  const items = [{ id, title: "Plan", status: "done" }];
  await expect(viewer.socket).toReceiveEvent("board-tasks.changed", { teamId, items });
  await expect(viewer.api.voteBoardTask({ teamId, id })).rejects.toBeApiError("FORBIDDEN");
  expect(await tasksOf(viewer, teamId)).toMatchObject(items);
});

test("only a member can be made the assignee", async () => {
  const [{ id: teamId, member }, outsider] = await Promise.all([server.addTeam(), server.addUser()]);
  const { id } = await member.api.createBoardTask({ teamId, title: "Plan", assigneeId: member.id });
  const refusal = { code: "VALIDATION_FAILED", fields: { assigneeId: [expect.stringContaining("member")] } };

  for (const assigneeId of [outsider.id, randomUUID()]) {
    await expect(member.api.createBoardTask({ teamId, title: "No", assigneeId })).rejects.toMatchObject(
      refusal,
    );
    await expect(member.api.updateBoardTask({ teamId, id, assigneeId })).rejects.toMatchObject(refusal);
  }

  await server.db.query("update board_tasks set assignee_id = $1 where id = $2", [outsider.id, id]);
  await member.api.updateBoardTask({ teamId, id, title: "Renamed" });
  await outsider.api.deleteMe();
  expect(await tasksOf(member, teamId)).toMatchObject([{ title: "Renamed", assigneeId: null }]);
});

test("whoever leaves or deletes their account is unassigned, in that team alone", async () => {
  const { id: teamId, owner, admin, member } = await server.addTeam();
  const other = await member.api.createTeam({ name: "Other" });
  await member.api.createBoardTask({ teamId: other.id, title: "Kept", assigneeId: member.id });
  for (const { id } of [owner, admin, member]) {
    await owner.api.createBoardTask({ teamId, title: "Plan", assigneeId: id });
  }
  const { version: since, epoch } = await owner.api.listBoardTasks({ teamId });

  await member.api.removeTeamMember({ teamId, userId: member.id });
  await admin.api.deleteMe();

  const { items } = await owner.api.listBoardTaskChanges({ teamId, since, epoch });
  expect(items.map((task) => task.assigneeId)).toEqual([null, null]);
  expect(await tasksOf(member, other.id)).toMatchObject([{ assigneeId: member.id }]);
});

test("votes at once all count, and one that is sent twice counts once", async () => {
  const { id: teamId, admin, member } = await server.addTeam();
  const { id } = await member.api.createBoardTask({ teamId, title: "Plan" });
  const repeated = { teamId, id, mutationId: randomUUID() };

  await Promise.all([
    member.api.voteBoardTask(repeated),
    member.api.voteBoardTask(repeated),
    admin.api.voteBoardTask({ teamId, id }),
  ]);

  expect(await tasksOf(member, teamId)).toMatchObject([{ votes: 2 }]);
});

test.for(["status = 'archived'", "due_on = 'infinity'", "due_on = '12000-01-01'", "created_at = 'infinity'"])(
  "SQL cannot set %s, which no client could read",
  async (change) => {
    const { id: teamId, member } = await server.addTeam();
    const { id } = await member.api.createBoardTask({ teamId, title: "Plan" });

    await expect(server.db.query(`update board_tasks set ${change} where id = $1`, [id])).rejects.toThrow(
      "readable_",
    );
  },
);

test("the demo team gets tasks, unless it has ever had one", async () => {
  await using development = await createTestServer({ env: { NODE_ENV: "development" } });
  const login = { email: "ada@example.com", password: "demo-password" };
  const { token, user } = await development.client().api.signIn(login);
  const ada = development.client(token);
  const [{ id: teamId }] = (await ada.api.listTeams()).items;
  expect(await tasksOf(ada, teamId)).toContainEqual(
    expect.objectContaining({ assigneeId: user.id, projectId: expect.any(String) }),
  );
  expect((await ada.api.listBoardComments({ teamId })).items).toHaveLength(4);

  // As in a database of an earlier release, which has no notes of what the demo added.
  await development.db.query("delete from board_tasks; delete from verifications");
  await development.restart();
  expect(await tasksOf(ada, teamId)).toEqual([]);
});
