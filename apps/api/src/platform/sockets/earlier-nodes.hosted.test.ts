import { randomUUID } from "node:crypto";
import { User } from "@repo/models";
import { createAdapter } from "@socket.io/redis-adapter";
import { Redis } from "ioredis";
import { Server } from "socket.io";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "../../testing/fixtures.ts";
import { startRedis } from "../../testing/redis-server.ts";
import { shareTeam } from "../../testing/share-team.ts";

/** The Redis side of a node as release 92a3b29 set it up: the adapter's defaults, and keys that name no app. */
async function startReleasedNode(url, userId) {
  const [commands, subscriber] = [new Redis(url), new Redis(url)];
  const io = new Server({ adapter: createAdapter(commands, subscriber) });
  const key = `presence:node:${randomUUID()}`;
  await commands.multi().sadd(key, "", userId).zadd("presence:nodes", Date.now(), key).exec();
  await subscriber.ping();
  onTestFinished(() => [commands, subscriber].forEach((redis) => void redis.disconnect()));

  // Where the adapter hands on what it has heard, to this node's sockets.
  const local = Object.getPrototypeOf(Object.getPrototypeOf(io.sockets.adapter));
  const spies = [vi.spyOn(local, "broadcast"), vi.spyOn(local, "disconnectSockets")];
  onTestFinished(() => spies.forEach((spy) => void spy.mockRestore()));
  const [events, closings] = spies.map(
    ({ mock }) =>
      () =>
        mock.calls.filter((_, index) => mock.contexts[index] === io.sockets.adapter),
  );
  return {
    io,
    events: () => events().map(([packet]) => packet.data),
    closings,
    stop: () => commands.del(key),
  };
}

test.each(["", "/0"])("on %j, a release and its successor hear each other", async (number) => {
  const url = (await startRedis()).url + number;
  const server = await startServer({ REDIS_URL: url });
  const [ada, ben] = [await server.connectUser(), await server.addUser()];
  const released = await startReleasedNode(url, ben.id);
  await shareTeam(server, [ada, ben]);

  const user = User.parse(await ada.api.updateMe({ status: "Away" }));
  await expect.poll(released.events).toContainEqual(["user.changed", { user }]);
  released.io.to(`user:${ada.id}`).emit("user.deleted", { userId: ben.id });
  await expect(ada.socket).toReceiveEvent("user.deleted", { userId: ben.id });
  expect(await ada.api.getUser({ id: ben.id })).toMatchObject({ online: true });

  await ada.api.signOut();
  await expect.poll(released.closings).toHaveLength(1);
});

test("on another number, clients reconnect, and so fetch anew, once the release has gone", async () => {
  const url = `${(await startRedis()).url}/1`;
  const released = await startReleasedNode(url, "someone");
  const ada = await (await startServer({ REDIS_URL: url })).connectUser();
  const states = [];
  ada.socket.state.subscribe((state) => states.push(state));

  await released.stop();

  await expect.poll(() => states.slice(-2)).toEqual(["reconnecting", "connected"]);
});
