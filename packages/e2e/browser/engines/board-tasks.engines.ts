import { expect, test, visit } from "./test.ts";

test("the mouse moves a task to another column", async ({ person: { api, tab } }) => {
  const { id: teamId } = await api.createTeam({ name: "Engines" });
  await api.createBoardTask({ teamId, title: "Plan" });
  const moves = async (): Promise<string> => (await tab.texts("[aria-label=Moves]")).join();
  await visit(tab, "/board-tasks");

  await tab.pointAt("[aria-label='To do'] h3");
  await tab.mouseDown();
  await expect.poll(moves).toContain("Picked up Plan");
  await tab.pointAt("[aria-label=Doing]");
  await expect.poll(moves).toContain("Moved Plan: Doing");
  await tab.mouseUp();

  await expect.poll(() => tab.texts("[aria-label=Doing] h3")).toEqual(["Plan"]);
  await expect
    .poll(async () => (await api.listBoardTasks({ teamId })).items)
    .toMatchObject([{ title: "Plan", status: "doing" }]);
});
