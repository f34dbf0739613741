import { afterAll, expect, test } from "vitest";
import { createTestServer } from "#kit/testing";

const server = await createTestServer();
afterAll(() => server.close());

const commentsOf = async ({ api }, teamId) => (await api.listBoardComments({ teamId })).items;

async function addTeamWithTask() {
  const { id: teamId, ...people } = await server.addTeam();
  const project = await people.owner.api.createBoardProject({ teamId, name: "Launch" });
  const task = await people.owner.api.createBoardTask({ teamId, title: "Plan", projectId: project.id });
  const comment = ({ api }, more) => api.createBoardComment({ teamId, taskId: task.id, text: "Hi", ...more });
  return { teamId, project, comment, ...people };
}

test("the author is whoever wrote it, and stays after leaving", async () => {
  const { teamId, comment, owner, member } = await addTeamWithTask();

  await comment(member, { authorId: owner.id });
  await member.api.removeTeamMember({ teamId, userId: member.id });

  expect(await commentsOf(owner, teamId)).toMatchObject([{ authorId: member.id }]);
});

test("only its author edits a comment, and an admin may also delete it", async () => {
  const { teamId, comment, admin, member } = await addTeamWithTask();
  const [members, own, admins] = [await comment(member), await comment(member), await comment(admin)];

  await member.api.updateBoardComment({ teamId, id: members.id, text: "Hello" });
  await expect(admin.api.updateBoardComment({ teamId, id: members.id, text: "No" })).rejects.toBeApiError(
    "FORBIDDEN",
  );
  await expect(member.api.deleteBoardComment({ teamId, id: admins.id })).rejects.toBeApiError("FORBIDDEN");
  await member.api.deleteBoardComment({ teamId, id: own.id });
  await admin.api.deleteBoardComment({ teamId, id: members.id });

  expect(await commentsOf(member, teamId)).toMatchObject([{ id: admins.id }]);
});

test("deleting a project deletes its tasks and their comments, whoever wrote them", async () => {
  const { teamId, project, comment, admin, member } = await addTeamWithTask();
  await comment(admin);
  await member.api.createBoardTask({ teamId, title: "Loose" });

  await member.api.deleteBoardProject({ teamId, id: project.id });

  expect(await commentsOf(admin, teamId)).toEqual([]);
  expect((await admin.api.listBoardTasks({ teamId })).items).toMatchObject([{ title: "Loose" }]);
});
