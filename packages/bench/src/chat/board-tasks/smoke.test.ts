import "fake-indexeddb/auto";
import { createTestServer } from "@repo/api/testing";
import { createIndexedDbCache } from "@repo/client/indexed-db";
import { afterAll, expect, test, vi } from "vitest";
import { startServer } from "../servers.ts";
import { renameAll, renameEach } from "./between-clients.ts";
import { startDistantProxy } from "./distant-proxy.ts";
import { sendChange } from "./load-client.ts";
import { loadBoard, queueChanges, visit } from "./on-the-client.ts";
import { createBeside, timeRequests, writeFlatOut } from "./on-the-server.ts";
import { addTeam } from "./teams.ts";
import { addArchive, addMembers, fillTwins, shareProject } from "./views.ts";

// Each measurement throws if a change is refused or does not arrive. No time is judged here.
vi.setConfig({ testTimeout: 60_000 });

const server = await createTestServer();
afterAll(() => server.close());

const addBoard = (tasks) => addTeam(server.db, { size: 2, tasks });
const measured = { value: expect.toSatisfy((value) => value > 0 && Number.isFinite(value)) };

test("teams write to the API and to the textbook server alike", async () => {
  const teams = [await addBoard(2), await addBoard(2)];
  await using textbook = await startServer("textbook board", server.databaseUrl);

  for (const { url } of [server, textbook]) {
    expect(await writeFlatOut({ ...textbook, url }, teams, 0.01)).toMatchObject(measured);
  }
});

test.for(["create", "update", "delete"])("one %s is timed on the server and on the client", async (type) => {
  const team = await addBoard(3);
  expect(await timeRequests(server.url, team, type, 1)).toMatchObject(measured);

  using board = await loadBoard(server.url, team);
  for (const step of ["apply", "make"]) expect(await board.measure(step, type, 1)).toMatchObject(measured);
});

test("a second visit asks once for the tasks and once for their projects, and gets only the changes", async () => {
  const [team, cache] = [await addBoard(20), createIndexedDbCache()];
  const first = await visit(server.url, team, cache);
  await sendChange(server.url, team, "update", team.taskIds[0]);

  const second = await visit(server.url, team, cache);

  expect(second).toMatchObject({ requests: 2, rows: 20 });
  expect(second.bytes).toBeLessThan(first.bytes / 5);
});

test("10,000 rows of about 360 bytes come through the proxy in four requests, and their projects in one", async () => {
  const team = await addBoard(10_000);
  await server.db.query("update board_tasks set notes = repeat('x', 55) where team_id = $1", [team.teamId]);
  using proxy = await startDistantProxy(server.url, 2);

  const { requests, rows, bytes } = await visit(proxy.url, team);

  expect([requests, rows, Math.round(bytes / rows / 10) * 10]).toEqual([5, 10_000, 360]);
});

test("queuing changes is timed", async () => {
  expect(await queueChanges(2000)).toMatchObject(measured);
});

test("1,000 queued changes reach another client in at most 10 requests, and one by one takes one each", async () => {
  const { requests } = await renameAll(server.url, await addBoard(1000), "outbox");

  expect(requests).toBeLessThanOrEqual(10);
  expect((await renameAll(server.url, await addBoard(12), "one by one")).requests).toBeGreaterThanOrEqual(12);
  expect(await renameEach(server.url, await addBoard(1), "outbox", 1)).toMatchObject(measured);
});

test.for([true, false])(
  "creations are timed beside another team's changes, as a batch: %s",
  async (isBatch) => {
    const [team, other] = [await addBoard(1), await addBoard(1)];

    expect(await createBeside(server.url, team, other, { count: 3, isBatch })).toMatchObject({
      ...measured,
      slowestOtherMs: measured.value,
    });
  },
);

test("a project is shared until a member's device has it, again and again", async () => {
  const team = await addMembers(server.db, 3);

  for (const _ of [1, 2])
    expect(await shareProject(server.db, server.url, team)).toMatchObject({
      ...measured,
      untilShown: measured.value,
    });
});

test("an archive stays off the device", async () => {
  const team = await addMembers(server.db, 2);
  await addArchive(server.db, team, 30);

  expect(await visit(server.url, team)).toMatchObject({ rows: 2 });
});

test("each twin takes each kind of change", async () => {
  await using other = await createTestServer();
  const team = await addMembers(other.db, 1);
  await using twinned = await startServer("api with twins", other.databaseUrl);
  using twins = await fillTwins(other.db, twinned.url, team);

  const medians = await twins.cycle(2);

  expect([medians("plain", "delete"), medians("viewed", "update")]).toMatchObject([measured, measured]);
});
