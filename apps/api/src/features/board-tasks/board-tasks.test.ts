import { expect } from "vitest";
import { test } from "../../testing/fixtures.ts";

const first = {
  title: "First",
  notes: "One line\nand another",
  status: "to-do",
  dueOn: "2030-01-31",
};
const second = {
  title: "Second",
  notes: "Rewritten",
  status: "done",
  dueOn: "2030-02-28",
};

test("a member writes, and a viewer only reads and hears of it", async ({ server }) => {
  const { id: teamId, member, viewer } = await server.addTeam();
  await viewer.socket.connect();

  const { id } = await member.api.createBoardTask({ teamId, ...first });
  await member.api.updateBoardTask({ teamId, id, ...second });

  await expect(viewer.socket).toReceiveEvent("board-tasks.changed", { teamId, items: [{ id, ...second }] });
  await expect(viewer.api.deleteBoardTask({ teamId, id })).rejects.toBeApiError("FORBIDDEN");
  expect((await viewer.api.listBoardTasks({ teamId })).items).toMatchObject([{ id, ...second }]);
});
