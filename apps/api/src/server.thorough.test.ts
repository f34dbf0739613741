import { once } from "node:events";
import { get, request as httpRequest } from "node:http";
import { createDatabase, dropDatabase, findFreePort, startPostgres } from "@repo/postgres";
import { expect, onTestFinished } from "vitest";
import { migrateDatabase } from "./db/migrate.ts";
import { startServer, test } from "./testing/fixtures.ts";
import { countLockWaits } from "./testing/lock-waits.ts";
import { leaveOutPeopleDirectory } from "./testing/people-directory.ts";
import { openSocket, request, whenClosed } from "./testing/wire.ts";

// Some of these need an event that reads the database, as `presence.watch` does among teammates.
leaveOutPeopleDirectory();

test("a busy port is named, with the way out", async ({ server }) => {
  const { port } = new URL(server.url);
  await expect(startServer({ PORT: port })).rejects.toThrow(`Port ${port} is in use. Stop the other program`);
});

test("a database that cannot be reached is named, without its password", async () => {
  const start = startServer({ DATABASE_URL: `postgres://app:hunter2@127.0.0.1:${await findFreePort()}/app` });
  await expect(start).rejects.toThrow(/DATABASE_URL.*ECONNREFUSED/);
  await expect(start).rejects.not.toThrow("hunter2");
});

test("a client that offers to upgrade to HTTP/2 gets an ordinary answer", async ({ server }) => {
  const headers = { connection: "upgrade", upgrade: "h2c" };
  const [response] = await once(get(`${server.url}/healthz`, { headers }), "response");
  expect(response.resume().statusCode).toBe(200);
});

test("nodes that start together migrate once", async ({ server }) => {
  const url = await createDatabase(server.databaseUrl, "unmigrated");
  onTestFinished(() => dropDatabase(process.env.TEST_POSTGRES_URL, "unmigrated"));

  await Promise.all([1, 2, 3, 4].map(() => migrateDatabase(url)));

  const { db } = await startServer({ DATABASE_URL: url });
  const applied = "select hash from drizzle.__drizzle_migrations order by id";
  expect((await db.query(applied)).rows).toEqual((await server.db.query(applied)).rows);
});

test("shutting down answers what is under way, then closes sockets so that they reconnect", async ({
  server,
}) => {
  const { id, token, api } = await server.addUser();
  const socket = await openSocket(server, { auth: { token } });
  const watch = () => socket.emitWithAck("presence.watch", { userIds: [id] });
  const blocker = await server.db.connect();
  await blocker.query("begin; lock table users");

  const reply = watch();
  await expect.poll(() => countLockWaits(server)).toBe(1);
  const closed = whenClosed(socket);
  const restarted = server.restart();

  expect(await watch()).toBeApiError("UNAVAILABLE");
  await blocker.query("commit");
  blocker.release();

  expect(await reply).toMatchObject({ ok: true, data: { onlineUserIds: [id] } });
  expect(await closed).toBe("transport close");
  await restarted;
  expect(await api.getMe()).toMatchObject({ id });
});

test("shutting down does not wait for a long-polling client that is between two requests", async ({
  server,
}) => {
  const { token } = await server.addUser();
  // By hand, since a client would ask again at once. 40 is socket.io's packet for connecting.
  const poll = async (method, query, body) =>
    (await request(server, `${method} /socket.io/?EIO=4&transport=polling${query}`, { body })).text();
  const { sid } = JSON.parse((await poll("GET", "")).slice(1));
  await poll("POST", `&sid=${sid}`, `40${JSON.stringify({ token })}`);
  expect(await poll("GET", `&sid=${sid}`)).toMatch(/^40/);

  await server.restart();

  expect(server.logs.join()).not.toContain("Cutting the connections");
});

test("shutting down cuts a request that never ends, and says so", async ({ server }) => {
  const headers = { "content-type": "application/json", "content-length": 100, expect: "100-continue" };
  const stalled = httpRequest(`${server.url}/api/auth/sign-in/email`, { method: "POST", headers });
  await once(stalled, "continue");
  const cut = once(stalled, "error");

  await server.restart();

  expect(await cut).toMatchObject([{ code: "ECONNRESET" }]);
  expect(server.logs.join()).toContain("Cutting the connections");
});

test("without Postgres everything is UNAVAILABLE, nobody is signed out, and it recovers by itself", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  const server = await startServer({ DATABASE_URL: postgres.url, DATABASE_POOL_SIZE: "2" });
  const ada = await server.connectUser();
  const { token: jwt } = await ada.api.getJwt();

  await postgres.crash();

  await expect(await request(server, "GET /healthz")).toHaveStatus(200);
  await expect(await request(server, "GET /readyz")).toHaveStatus(503);
  await expect(ada.socket.emit("presence.watch", { userIds: [ada.id] })).rejects.toBeApiError("UNAVAILABLE");
  for (const token of [ada.token, jwt]) {
    await expect(server.client(token).api.getMe()).rejects.toBeApiError("UNAVAILABLE");
    await expect(openSocket(server, { auth: { token } })).rejects.toMatchObject({
      data: { code: "UNAVAILABLE" },
    });
  }
  await expect(server.client().api.signIn({ email: ada.email, password: "x" })).rejects.toBeApiError(
    "UNAVAILABLE",
  );

  await postgres.restart();

  await expect.poll(async () => (await request(server, "GET /readyz")).status).toBe(200);
  expect(await ada.socket.emit("presence.watch", { userIds: [ada.id] })).toEqual({ onlineUserIds: [ada.id] });
  expect(await ada.api.updateMe({ status: "Back" })).toMatchObject({ status: "Back" });
});

test("the API starts and serves while Redis cannot be reached", async () => {
  const server = await startServer({
    REDIS_URL: `redis://127.0.0.1:${await findFreePort()}`,
    RATE_LIMITS: "on",
  });
  const ada = await server.connectUser();

  await ada.socket.emit("presence.watch", { userIds: [] });
  await ada.api.updateMe({ status: "Away" });
  await expect(ada.socket).toReceiveEvent("user.changed", { user: { status: "Away" } });
  expect(await ada.api.getMe()).toMatchObject({ online: true });

  await ada.api.signOut();
  await expect.poll(() => ada.socket.state.get()).toBe("signed-out");
});
