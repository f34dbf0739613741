import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { node, tsc, writeSource } from "../consumer-project.ts";
import { mypy, python } from "../python-programs.ts";

test("the TypeScript package holds a collection in Node, and Python writes to it", async () => {
  await using server = await createTestServer();
  const { id, member } = await server.addTeam();
  const env = { API_URL: server.url, TOKEN: member.token, TEAM_ID: id };
  writeSource(
    "vote.py",
    `import os, uuid
from datetime import date
from duplex_client import Client, models

team_id, mutation_id = os.environ["TEAM_ID"], str(uuid.uuid4())
with Client(os.environ["API_URL"], os.environ["TOKEN"]) as client:
    task = client.api.create_board_task(team_id=team_id, title="From Python", due_on=date(2030, 1, 31))
    for _ in range(2):
        task = client.api.vote_board_task(team_id=team_id, id=task.id, mutation_id=mutation_id)
    assert isinstance(task, models.BoardTask)
    print(task.votes, task.due_on.year if task.due_on else None)
`,
  );
  writeSource(
    "board.ts",
    `import { boardTasksCollection, createClient } from "duplex-client";
    import { createCollections } from "duplex-client/collections";
    import type { DeviceCache } from "duplex-client/indexed-db";

    const { API_URL: url = "", TOKEN: token, TEAM_ID: teamId = "" } = process.env;
    const client = createClient({ url, token });
    const cache = undefined as DeviceCache | undefined;
    const collections = createCollections({ client, userId: (await client.api.getMe()).id, cache });
    collections.start();
    const tasks = collections.open(boardTasksCollection, { teamId });
    await tasks.settled();
    tasks.create({ title: "From Node" });
    for (const task of tasks.state.get().items) tasks.apply("vote", task.id);
    console.log((await tasks.settled()).items.map(({ title, votes }) => title + " " + votes).join());
    collections.stop();

    // @ts-expect-error Only the server sets it.
    export const cheat = () => tasks.update("", { votes: 9 });`,
  );

  expect(await mypy(["vote.py"]).ended).toMatchObject({ code: 0 });
  expect(await python(["vote.py"], env).ended).toEqual({ code: 0, output: "1 2030\n" });
  expect(await tsc("board.ts").ended).toEqual({ code: 0, output: "" });
  expect(await node(["board.ts"], env).ended).toEqual({ code: 0, output: "From Python 2,From Node 1\n" });
});

test("Python sends a batch, meets a conflict, queries, and uploads, names and downloads a file", async () => {
  await using server = await createTestServer();
  const { id, member } = await server.addTeam();
  const script = join(import.meta.dirname, "board-tasks.py");

  expect(await mypy([script]).ended).toMatchObject({ code: 0 });
  expect(await python([script], { API_URL: server.url, TOKEN: member.token, TEAM_ID: id }).ended).toEqual({
    code: 0,
    output: expect.stringMatching(/\nOK\n$/),
  });
});
