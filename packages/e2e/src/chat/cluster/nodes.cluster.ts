import "@repo/testing/matchers";
import { type Api, ApiError, createClient } from "@repo/client";
import { rates } from "@repo/models";
import { isListening } from "@repo/postgres";
import { expect, test } from "vitest";
import { prepareCluster, startCluster } from "./cluster.ts";

test("nodes that start together migrate once", async () => {
  await using cluster = await prepareCluster();
  const [blocker, observer] = [await cluster.openDatabase(), await cluster.openDatabase()];
  const countWaiting = async (): Promise<number | null> =>
    (await observer.query("select from pg_stat_activity where wait_event_type = 'Lock'")).rowCount;

  // Holds both nodes at the first step of migrating, so that they really do race.
  await blocker.query("begin; create schema drizzle");
  const starting = cluster.startNodes();
  await expect.poll(countWaiting).toBe(2);
  await blocker.query("rollback");
  await starting;

  const { rows } = await observer.query(
    "select count(*)::int as runs from drizzle.__drizzle_migrations group by hash",
  );
  expect(new Set(rows.map((row) => row.runs))).toEqual(new Set([1]));
  for (const node of cluster.nodes) await expect(await fetch(`${node.url}/readyz`)).toHaveStatus(200);
});

test("a message crosses nodes, and stops doing so for a removed member", async () => {
  await using cluster = await startCluster();
  const [ada, ben] = [await cluster.signUp(), await cluster.signUp()];
  const [here, there] = [
    await cluster.connect(ada, cluster.nodes[0]),
    await cluster.connect(ben, cluster.nodes[1]),
  ];
  const { id } = await here.api.createChatRoom({ name: "Across" });
  await there.api.joinChatRoom({ id });

  await here.api.createMessage({ id, clientId: "1", content: "Before" });
  await expect(there.socket).toReceiveEvent("message.created", { messages: [{ content: "Before" }] });

  await here.api.removeParticipant({ id, userId: ben.id });
  await here.api.createMessage({ id, clientId: "2", content: "After" });
  // One node's broadcasts stay in order, so the message would have come before this.
  await here.socket.emit("counter.increment", {});
  await expect(there.socket).toReceiveEvent("counter.changed");
  await expect(there.socket).not.toReceiveEvent("message.created");
});

test("presence is shared, outlasts one of two tabs, and ends within a minute of a node's death", async () => {
  await using cluster = await startCluster();
  const [survivor, doomed] = cluster.nodes;
  const [ada, ben] = [await cluster.signUp(), await cluster.signUp()];
  const { socket } = await cluster.connect(ada, survivor);
  const watchBen = async (): Promise<string[]> =>
    (await socket.emit("presence.watch", { userIds: [ben.id] })).onlineUserIds;
  expect(await watchBen()).toEqual([]);

  await cluster.connect(ben, doomed);
  await expect(socket).toReceiveEvent("presence.changed", { userId: ben.id, online: true });

  (await cluster.connect(ben, survivor)).socket.disconnect();
  expect(await watchBen()).toEqual([ben.id]);
  await expect(socket).not.toReceiveEvent("presence.changed", { online: false });

  await doomed.stop("SIGKILL");
  await expect.poll(watchBen, { timeout: 60_000, interval: 500 }).toEqual([]);
});

test("a rate limit that is used up on one node is used up on the other", async () => {
  await using cluster = await startCluster();
  const [first, second] = cluster.nodes;

  async function countTriesUntilRefused(api: Api): Promise<number> {
    const error = await api
      .signIn({ email: "nobody@example.com", password: "wrong" })
      .catch((error) => error);
    if (error instanceof ApiError && error.code === "RATE_LIMITED") return 0;
    expect(error).toBeApiError("UNAUTHORIZED");
    return 1 + (await countTriesUntilRefused(api));
  }

  const { burst } = rates.passwordTriesPerAddress;
  expect(await countTriesUntilRefused(createClient(first).api)).toBeGreaterThanOrEqual(burst);
  expect(await countTriesUntilRefused(createClient(second).api)).toBeLessThan(burst / 2);
});

test.each(["up", "down"])(
  "with Redis %s, an ended session is refused at once on every node, and its sockets close",
  async (redisState) => {
    // Outside production, the link to reset a password is printed.
    await using cluster = await startCluster({ NODE_ENV: "test" });
    const [here, there] = cluster.nodes;
    const [signsOut, resets, deletes, stays] = await Promise.all([
      cluster.signUp(),
      cluster.signUp(),
      cluster.signUp(),
      cluster.signUp(),
    ]);
    const tabs = await Promise.all(
      [signsOut, resets, deletes, stays].map((account) =>
        Promise.all(cluster.nodes.map((node) => cluster.connect(account, node))),
      ),
    );
    const apiOf = (token?: string): Api => createClient({ url: here.url, token }).api;
    const askThere = ({ token }: { token: string }): Promise<unknown> =>
      createClient({ url: there.url, token }).api.getMe();
    // A node that remembered sessions would now know these.
    await Promise.all([signsOut, resets, deletes].map(askThere));
    if (redisState === "down") await cluster.redis.stop("SIGKILL");

    await apiOf(signsOut.token).signOut();
    await expect(askThere(signsOut)).rejects.toBeApiError("UNAUTHORIZED");
    await apiOf(deletes.token).deleteMe();
    await expect(askThere(deletes)).rejects.toBeApiError("UNAUTHORIZED");
    await apiOf().requestPasswordReset({ email: resets.email });
    const findToken = (): string => here.output().match(/reset-password\?token=(\S+)/)?.[1] ?? "";
    await expect.poll(findToken).not.toBe("");
    await apiOf().resetPassword({ token: findToken(), newPassword: "another long password" });
    await expect(askThere(resets)).rejects.toBeApiError("UNAUTHORIZED");
    expect(await askThere(stays)).toMatchObject({ id: stays.id });

    await expect
      .poll(() => tabs.map((pair) => pair.map(({ socket }) => socket.state.get()).join(" and ")))
      .toEqual([...Array(3).fill("signed-out and signed-out"), "connected and connected"]);
  },
);

test("on SIGTERM a node stops accepting, finishes its queue and exits, and its clients move", async () => {
  await using cluster = await prepareCluster();
  const [old, next] = cluster.nodes;
  await old.start();
  const { api, socket } = await cluster.connect(await cluster.signUp(), cluster.balancer);
  const { id } = await api.createChatRoom({ name: "Rolling" });
  await next.start();

  // The lock keeps the send in the queue until the node has begun to stop.
  const blocker = await cluster.openDatabase();
  await blocker.query("begin; select from chat_rooms for update");
  const reply = socket.emit("message.create", { chatRoomId: id, clientId: "1", content: "Queued" });
  await socket.ping();
  const exit = old.stop("SIGTERM");
  await expect.poll(() => isListening(old.port), { interval: 10 }).toBe(false);
  await blocker.query("rollback");

  expect(await reply).toMatchObject({ seq: 1, content: "Queued" });
  expect(await exit).toBe(0);
  await expect.poll(() => socket.emit("counter.increment", {})).toHaveProperty("value");
});
