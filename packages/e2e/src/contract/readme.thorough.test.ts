// The README's code is the most copied of all. Here it takes the place of the examples' own files, and is run.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, expect, test } from "vitest";
import { copyWorkspace, workspaceRoot } from "./workspace-copy.ts";

const readme = await readFile(join(workspaceRoot, "README.md"), "utf8");
const blocks = [...readme.matchAll(/^```tsx?\n([\s\S]*?)^```/gm)].map(([, code]) => code);
const copy = await copyWorkspace();
afterAll(() => copy[Symbol.asyncDispose]());

for (const code of blocks) await copy.write(code.match(/^\/\/ (\S+)\n/)[1], code);
// What the README leaves to the generator.
await copy.write(
  "apps/api/src/features/board-tasks/tables.ts",
  `import { boardTasksCollection } from "@repo/models";
  import { collectionTable } from "../../collections/collection-table.ts";
  export const boardTasksTable = collectionTable(boardTasksCollection);`,
);

async function expectToPass(app, file, code) {
  await copy.write(`apps/${app}/src/${file}`, code);
  const { isOk, output } = await copy.node(
    "node_modules/vitest/vitest.mjs",
    "run",
    "--root",
    `apps/${app}`,
    file,
  );
  expect(stripVTControlCharacters(output)).toMatch(/Tests +\d+ passed/);
  expect(isOk, output).toBe(true);
}

test("its declarations and its rule do what it says", () =>
  expectToPass(
    "api",
    "readme.test.ts",
    `import { expect } from "vitest";
    import { test } from "./testing/fixtures.ts";

    test("a task goes to members only, loses one who leaves, and is not deleted while it is being done", async ({ server }) => {
      const { id: teamId, owner: { api }, member } = await server.addTeam();
      const { id } = await api.createBoardTask({ teamId, title: "Plan", assigneeId: member.id });
      await api.removeTeamMember({ teamId, userId: member.id });

      expect(await api.updateBoardTask({ teamId, id, status: "doing" })).toMatchObject({ assigneeId: null });
      await expect(api.deleteBoardTask({ teamId, id })).rejects.toThrow("Finish it first");
      await expect(api.createBoardTask({ teamId, title: "More", assigneeId: member.id })).rejects.toThrow("Choose a member");
    });

    test("a private project's task is hidden, and an archived one is found only by the query", async ({ server }) => {
      const { id: teamId, admin, member: { api } } = await server.addTeam();
      const { id: projectId } = await admin.api.createBoardProject({ teamId, name: "Hiring", isPrivate: true });
      await admin.api.createBoardTask({ teamId, title: "Old interview", projectId });
      await admin.api.createBoardTask({ teamId, title: "Old plan", isArchived: true });

      expect((await api.listBoardTasks({ teamId })).items).toEqual([]);
      expect((await api.queryBoardTasks({ teamId, q: "old" })).items).toMatchObject([{ title: "Old plan" }]);
    });`,
  ));

test("its page shows the tasks, and finishes one", async () => {
  await expectToPass(
    "web",
    "readme.test.tsx",
    `import { boardTasksCollection } from "@repo/models";
    import { mockCollection, setupMocks } from "@repo/testing";
    import { screen } from "@testing-library/react";
    import { expect, test } from "vitest";
    import { BoardTasksStore, Tasks } from "./features/board-tasks/board-tasks-page.tsx";
    import { renderSignedIn } from "./testing/render-page.tsx";

    const mocks = setupMocks();

    test("a click finishes a task", async () => {
      const server = mockCollection(mocks, boardTasksCollection, [{ title: "Plan", isArchived: true }]);
      renderSignedIn(mocks, <BoardTasksStore.Provider><Tasks search="pla" /></BoardTasksStore.Provider>);

      (await screen.findByText("Plan: to-do")).click();

      await screen.findByText("Plan: done");
      await expect.poll(server.rows).toMatchObject([{ status: "done" }]);
    });`,
  );
});
