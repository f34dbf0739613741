import "@repo/testing/matchers";
import type { Client } from "@repo/client";
import type { BoardTask } from "@repo/models";
import { recordEvents } from "@repo/testing/record-events";
import { afterAll, expect, test } from "vitest";
import { type Board, gather, openBoard } from "./board.ts";
import { startCluster } from "./cluster.ts";

const cluster = await startCluster();
afterAll(() => cluster[Symbol.asyncDispose]());

test("a removed member gets nothing that was committed afterwards, on either node", async () => {
  const { nodes } = cluster;
  const { teamId, owner, members } = await gather(cluster, 2);
  const [stayer, leaver] = members;
  if (!stayer || !leaver) throw new Error("The team is too small.");
  const writers = await Promise.all(nodes.map((node) => cluster.connect(stayer, node)));
  using near = await openBoard(cluster, leaver, nodes[0], teamId);
  using far = await openBoard(cluster, leaver, nodes[1], teamId);

  // Notes the last version that was committed before the removal.
  const database = await cluster.openDatabase();
  await database.query(`
    create table noted_versions (version int);
    create function note_version() returns trigger language plpgsql as $$ begin
      insert into noted_versions select version from collection_heads where scope_id = old.team_id;
      return null;
    end $$;
    create trigger note after delete on team_members for each row execute function note_version()`);

  async function write(count: number): Promise<void> {
    async function writeOn({ api }: Client): Promise<void> {
      for (let done = 0; done < count; done++) await api.createBoardTask({ teamId, title: "Secret" });
    }
    await Promise.all(writers.map(writeOn));
  }

  await write(1);
  for (const { tasks } of [near, far]) await expect.poll(() => tasks.state.get().items).toHaveLength(2);
  await Promise.all([
    write(10),
    write(2).then(() => owner.api.removeTeamMember({ teamId, userId: leaver.id })),
  ]);
  await write(1);

  // One node's broadcasts stay in order, so a task would have come before these.
  for (const node of nodes) {
    const { api } = await cluster.connect(leaver, node);
    const { id } = await api.createTeam({ name: "My own" });
    await api.updateTeam({ teamId: id, name: "Mine" });
    for (const { client } of [near, far]) {
      await expect
        .poll(() => recordEvents(client.socket).events)
        .toContainEqual({ name: "team.changed", payload: { teamId: id, memberIds: [] } });
    }
  }

  const { rows } = await database.query("select version from noted_versions");
  for (const { client, tasks, heard } of [near, far]) {
    expect(Math.max(...heard)).toBe(rows[0].version);
    await expect.poll(tasks.state.get).toMatchObject({ status: "failed", items: [] });
    await expect(client.api.listBoardTaskChanges({ teamId, since: 0 })).rejects.toBeApiError("NOT_FOUND");
  }
});

test("every board ends up the same and each vote counts once, with Redis away and a node killed", async () => {
  const { nodes, redis, balancer } = cluster;
  const { teamId, owner, members } = await gather(cluster, 3);
  const { id } = await owner.api.createBoardTask({ teamId, title: "Vote here" });
  using cleanup = new DisposableStack();
  // One stays on each node, and one goes wherever the balancer sends it.
  const voters: Board[] = [];
  for (const [index, member] of members.entries()) {
    voters.push(cleanup.use(await openBoard(cluster, member, nodes[index] ?? balancer, teamId)));
  }

  let rounds = 0;

  function writeRound(): void {
    rounds += 1;
    for (const { tasks } of voters) tasks.apply("vote", id);
    const tasks = voters[rounds % voters.length]?.tasks;
    const added = tasks?.create({ title: "New" }) ?? "";
    if (rounds % 2 === 0) tasks?.remove(added);
    else tasks?.update(added, { title: `Round ${rounds}` });
  }

  /** Queues some rounds, and resolves at the first event that follows, when most of them are still to be sent. */
  async function keepWriting(): Promise<void> {
    const heard = Promise.withResolvers<unknown>();
    const stopListening = owner.socket.on("board-tasks.changed", heard.resolve);
    for (let count = 0; count < 6; count++) writeRound();
    await heard.promise.finally(stopListening);
  }

  await keepWriting();
  await redis.stop("SIGKILL");
  await keepWriting();
  await nodes[0].stop("SIGKILL");
  await keepWriting();
  await Promise.all([nodes[0].start(), redis.start()]);
  // Cuts short their waits, which by now are seconds long.
  for (const { client } of voters) client.socket.retryNow();
  await keepWriting();

  const settled = await Promise.all(voters.map(({ tasks }) => tasks.settled()));
  expect(settled.flatMap(({ refused }) => refused)).toEqual([]);
  // Nobody is told to refresh. An event that crosses the nodes shows each of them what they missed.
  await expect
    .poll(async () => {
      await owner.api.updateBoardTask({ teamId, id, title: "Closed" });
      return voters.map(({ tasks }) => tasks.state.get().find(id)?.title);
    })
    .toEqual(voters.map(() => "Closed"));

  const { items, nextCursor } = await owner.api.listBoardTasks({ teamId, limit: 100 });
  for (const { tasks } of voters) await expect.poll(() => byId(tasks.state.get().items)).toEqual(byId(items));
  expect(nextCursor).toBeNull();
  expect(items.find((task) => task.id === id)?.votes).toBe(rounds * voters.length);
  expect(items.map((task) => task.title).sort()).toEqual(
    [
      "Closed",
      ...Array.from({ length: Math.ceil(rounds / 2) }, (_, index) => `Round ${index * 2 + 1}`),
    ].sort(),
  );
});

const byId = (tasks: BoardTask[]): BoardTask[] => tasks.toSorted((a, b) => a.id.localeCompare(b.id));
