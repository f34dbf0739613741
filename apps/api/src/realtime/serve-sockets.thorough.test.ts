import { ErrorBody, limits, rates } from "@repo/models";
import { expect } from "vitest";
import { startServer, test } from "../testing/fixtures.ts";
import { openSocket, whenClosed } from "../testing/wire.ts";

test.for([{}, { token: "wrong" }, { token: "a.b.c" }, { token: "line\nbreak" }, { token: 7 }])(
  "a handshake with %j is refused in the common error shape",
  async (auth, { server }) => {
    const { data } = await openSocket(server, { auth }).catch((error) => error);
    expect(data).toMatchSchema(ErrorBody);
    expect(data.code).toBe("UNAUTHORIZED");
  },
);

test("a handshake from another site's page is refused, even with a good token", async ({ server }) => {
  const { token } = await server.addUser();
  const from = (origin) => openSocket(server, { auth: { token }, extraHeaders: { origin } });

  await expect(from("https://other.example")).rejects.toThrow("websocket error");
  expect((await from("http://localhost:3000")).connected).toBe(true);
});

test("a program may send the address that it dialled as its Origin, as Python's client does", async () => {
  const server = await startServer({ API_URL: "https://api.example.com" });
  const auth = { token: (await server.addUser()).token };
  expect((await openSocket(server, { auth, extraHeaders: { origin: server.url } })).connected).toBe(true);
});

test("a client that starts with long polling works too", async ({ server }) => {
  const socket = await openSocket(server, {
    auth: { token: (await server.addUser()).token },
    transports: ["polling"],
  });
  expect(await socket.emitWithAck("presence.watch", { userIds: [] })).toEqual({
    ok: true,
    data: { onlineUserIds: [] },
  });
});

test("a bad event gets an error that names the field, and the socket lives on", async ({ server }) => {
  const socket = await openSocket(server, { auth: { token: (await server.addUser()).token } });

  expect(await socket.emitWithAck("presence.watch", { userIds: [7] })).toBeApiError("VALIDATION_FAILED", {
    fields: { "userIds.0": expect.any(Array) },
  });
  for (const payload of [null, "text", 7, []]) {
    expect(await socket.emitWithAck("presence.watch", payload)).toBeApiError("VALIDATION_FAILED");
  }
  for (const name of ["nothing", "constructor", "getMe"]) {
    expect(await socket.emitWithAck(name, {})).toBeApiError("NOT_FOUND");
  }
  socket.emit("presence.watch", "with no callback");

  expect(await socket.emitWithAck("presence.watch", { userIds: [], unknown: 1 })).toMatchObject({ ok: true });
});

test("a frame over the limit closes the socket", async ({ server }) => {
  const socket = await openSocket(server, { auth: { token: (await server.addUser()).token } });
  socket.emit("presence.watch", { userIds: [], padding: "x".repeat(limits.payloadBytes) });
  expect(await whenClosed(socket)).toMatch(/^transport/);
});

test("a flood of events is refused, and does not hurt others", async () => {
  const server = await startServer({ RATE_LIMITS: "on" });
  const [flooder, other] = [await server.addUser(), await server.connectUser()];
  const socket = await openSocket(server, { auth: { token: flooder.token } });

  const flood = Array.from({ length: rates.eventsPerUser.burst * 10 }, () =>
    socket.emitWithAck("presence.watch", { userIds: [] }),
  );
  expect(await other.socket.emit("presence.watch", { userIds: [] })).toEqual({ onlineUserIds: [] });
  expect((await Promise.all(flood)).findLast((reply) => !reply.ok)).toBeApiError("RATE_LIMITED", {
    retryAfter: 1,
  });
});

test("one socket too many is refused, and the others stay", async () => {
  const server = await startServer({ RATE_LIMITS: "on" });
  const auth = { token: (await server.addUser()).token };

  const tries = Array.from({ length: limits.socketsPerUser + 5 }, () => openSocket(server, { auth }));
  const results = await Promise.allSettled(tries);

  expect(results.filter(({ value }) => value?.connected)).toHaveLength(limits.socketsPerUser);
  expect(results.find(({ reason }) => reason).reason.data).toMatchObject({
    code: "RATE_LIMITED",
    message: expect.stringContaining(`${limits.socketsPerUser}`),
  });
  await server.connectUser();
});

test("a socket closes when its session expires", async ({ server }) => {
  const [ada, ben] = [await server.connectUser(), await server.connectUser()];
  await server.db.query("update sessions set expires_at = now() where user_id = $1", [ada.id]);

  await expect.poll(() => ada.socket.state.get()).toBe("signed-out");
  expect(ben.socket.state.get()).toBe("connected");
});
