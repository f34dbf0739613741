import "@repo/testing/matchers";
import { type Client, createClient } from "@repo/client";
import { recordEvents } from "@repo/testing/record-events";
import { expect, test } from "vitest";
import { startCluster } from "./cluster.ts";

/** Clicks the counter until a click reaches the other client. */
async function expectFanOut(from: Client, to: Client): Promise<void> {
  await expect
    .poll(async () => {
      await from.socket.emit("counter.increment", {});
      return recordEvents(to.socket).events.map((event) => event.name);
    })
    .toContain("counter.changed");
}

test("without Redis, sends commit and reach their own node; then fan-out resumes, with no backlog", async () => {
  await using cluster = await startCluster();
  const [a, b] = cluster.nodes;
  const [ada, ben] = [await cluster.signUp(), await cluster.signUp()];
  const sender = await cluster.connect(ada, a);
  const [near, far] = [await cluster.connect(ben, a), await cluster.connect(ben, b)];
  const { id } = await sender.api.openDirectRoom({ userId: ben.id });

  await cluster.redis.stop("SIGKILL");
  await sender.socket.emit("message.create", { chatRoomId: id, clientId: "1", content: "During" });

  await expect(near.socket).toReceiveEvent("message.created", { messages: [{ content: "During" }] });
  expect((await far.api.listChanges({ id, since: 0 })).items).toMatchObject([{ content: "During" }]);
  await expect(await fetch(`${a.url}/readyz`)).toHaveStatus(200);

  await cluster.redis.start();
  await expectFanOut(sender, far);
  await expect(far.socket).not.toReceiveEvent("message.created");
});

test("a Redis that hangs does not stop sends either", async () => {
  await using cluster = await startCluster();
  const ada = await cluster.signUp();
  const [near, far] = [
    await cluster.connect(ada, cluster.nodes[0]),
    await cluster.connect(ada, cluster.nodes[1]),
  ];
  const { id } = await near.api.createChatRoom({ name: "Frozen" });

  cluster.redis.setFrozen(true);
  await near.socket.emit("message.create", { chatRoomId: id, clientId: "1", content: "During" });
  await expect(near.socket).toReceiveEvent("message.created");
  cluster.redis.setFrozen(false);

  await expectFanOut(near, far);
});

test("a node that starts without Redis serves, and joins the others when it comes", async () => {
  await using cluster = await startCluster();
  const [a, b] = cluster.nodes;
  const [ada, ben] = [await cluster.signUp(), await cluster.signUp()];
  await Promise.all([cluster.redis.stop("SIGKILL"), b.stop("SIGTERM")]);

  await b.start();
  const [early, late] = [await cluster.connect(ada, a), await cluster.connect(ben, b)];
  await cluster.redis.start();

  await expect.poll(() => early.api.getUser({ id: ben.id })).toMatchObject({ online: true });
  await expectFanOut(early, late);
});

test("without Postgres, everything is UNAVAILABLE, nobody is signed out, and recovery needs no restart", async () => {
  await using cluster = await startCluster();
  const ada = await cluster.signUp();
  const { api, socket } = await cluster.connect(ada, cluster.balancer);
  const { id } = await api.createChatRoom({ name: "Outage" });
  const message = { chatRoomId: id, clientId: "1", content: "Hello" };
  const newTab = createClient({ url: cluster.balancer.url, token: ada.token }).socket;
  using _ = { [Symbol.dispose]: newTab.disconnect };

  await cluster.postgres.crash();

  await expect(socket.emit("message.create", message)).rejects.toBeApiError("UNAVAILABLE");
  await expect(api.listChatRooms()).rejects.toBeApiError("UNAVAILABLE");
  await expect(newTab.connect()).rejects.toBeApiError("UNAVAILABLE");
  for (const { url } of cluster.nodes) {
    await expect(await fetch(`${url}/readyz`)).toHaveStatus(503);
    await expect(await fetch(`${url}/healthz`)).toHaveStatus(200);
  }

  await cluster.postgres.restart();

  for (const { url } of cluster.nodes)
    await expect.poll(async () => (await fetch(`${url}/readyz`)).status).toBe(200);
  expect(await socket.emit("message.create", message)).toMatchObject({ seq: 1 });
  await expect.poll(newTab.state.get).toBe("connected");
});
