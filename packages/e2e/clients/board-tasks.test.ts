import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { node, tsc, writeSource } from "./consumer-project.ts";

test("the TypeScript package stores related rows together, with a file", async () => {
  await using server = await createTestServer();
  const { id: teamId, member } = await server.addTeam();
  writeSource(
    "together.ts",
    `import { boardProjectsCollection, boardTasksCollection, createClient } from "duplex-client";
    import { createCollections, together } from "duplex-client/collections";

    const { API_URL: url = "", TOKEN: token, TEAM_ID: teamId = "" } = process.env;
    const client = createClient({ url, token });
    const collections = createCollections({ client, userId: (await client.api.getMe()).id });
    collections.start();
    const projects = collections.open(boardProjectsCollection, { teamId });
    const tasks = collections.open(boardTasksCollection, { teamId });

    const file = tasks.addFile(new File(["Plan"], "plan.txt"));
    const uploaded = new Promise((resolve) => collections.uploads.entries.subscribe(([one]) => one?.isDone && resolve(one)));
    const projectId = together(() => {
      const projectId = projects.create({ name: "Move" });
      tasks.create({ title: "Pack", projectId, attachments: [file] });
      return projectId;
    });
    console.log(collections.queue.get().length);
    const [{ findBy }] = await Promise.all([tasks.settled(), uploaded]);
    console.log(findBy("projectId", projectId)[0]?.attachments[0]?.name);
    collections.stop();`,
  );

  expect(await tsc("together.ts").ended).toEqual({ code: 0, output: "" });
  const env = { API_URL: server.url, TOKEN: member.token, TEAM_ID: teamId };
  expect(await node(["together.ts"], env).ended).toEqual({ code: 0, output: "1\nplan.txt\n" });
  expect((await member.api.listBoardTasks({ teamId })).items).toMatchObject([
    { title: "Pack", attachments: [{ size: 4, isReady: true }] },
  ]);
});
