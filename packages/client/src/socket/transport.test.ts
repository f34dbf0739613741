import { once } from "node:events";
import { createServer } from "node:http";
import { recordEvents } from "@repo/testing/record-events";
import { Server } from "socket.io";
import { expect, onTestFinished, test } from "vitest";
import { createClient } from "../index.ts";

/** A real socket.io server that takes WebSockets only, and a client for it. */
async function setUp({ prefix = "", ...options } = {}) {
  const http = createServer().listen(0, "127.0.0.1");
  await once(http, "listening");
  const io = new Server(http, { transports: ["websocket"], path: `${prefix}/socket.io`, ...options });
  const connections = [];
  io.on("connection", (connection) => connections.push(connection));

  const { socket } = createClient({
    url: `http://127.0.0.1:${http.address().port}${prefix}`,
    token: "secret",
  });
  onTestFinished(() => {
    socket.disconnect();
    return io.close();
  });
  return { io, connections, socket };
}

test("carries the token, events and replies, also under a path prefix", async () => {
  const { connections, socket } = await setUp({ prefix: "/backend" });
  recordEvents(socket);
  await socket.connect();
  const userId = crypto.randomUUID();
  connections[0].on("presence.watch", ({ userIds }, reply) =>
    reply({ ok: true, data: { onlineUserIds: userIds } }),
  );

  connections[0].emit("user.deleted", { userId });

  expect(connections[0].handshake.auth).toEqual({ token: "secret" });
  expect(await socket.emit("presence.watch", { userIds: [userId] })).toEqual({ onlineUserIds: [userId] });
  await expect(socket).toReceiveEvent("user.deleted", { userId });
});

test("comes back after a disconnect by the server and a refusal, and stops when signed out", async () => {
  const { io, connections, socket } = await setUp();
  const refusals = [];
  io.use((_, next) => {
    const code = refusals.shift();
    next(code && Object.assign(new Error(code), { data: { code, message: code, requestId: "r" } }));
  });
  await socket.connect();

  refusals.push("UNAVAILABLE");
  connections[0].disconnect();
  await expect.poll(() => connections).toHaveLength(2);

  refusals.push("UNAUTHORIZED");
  connections[1].disconnect(true);
  await expect.poll(socket.state.get).toBe("signed-out");
});

test("missed heartbeats reveal a link that died without closing", async () => {
  const { io, connections, socket } = await setUp({ pingInterval: 100, pingTimeout: 500 });
  await socket.connect();

  // From now on the server neither writes to this link nor closes it.
  const { transport } = connections[0].conn;
  Object.assign(transport, { send() {}, close() {} });
  Object.assign(io.engine.opts, { pingInterval: 60_000 });

  await expect.poll(() => connections.length).toBeGreaterThan(1);
});

test("connect says so when nothing listens at the address", async () => {
  const { io, socket } = await setUp();
  await io.close();

  await expect(socket.connect()).rejects.toBeApiError("NETWORK", {
    message: expect.stringContaining("127.0.0.1"),
  });
  expect(socket.state.get()).toBe("reconnecting");
});
