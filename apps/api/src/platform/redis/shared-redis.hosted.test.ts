import { rates } from "@repo/models";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTestServer } from "../../testing/index.ts";
import { startRedis } from "../../testing/redis-server.ts";
import { startRelay } from "../../testing/relay.ts";
import { shareTeam } from "../../testing/share-team.ts";
import { request } from "../../testing/wire.ts";

async function startNode(env) {
  const server = await createTestServer({ env });
  onTestFinished(server.close);
  return server;
}

const otherSecret = { AUTH_SECRET: "the-secret-of-another-app" };

test.each([
  ["/0", "/1", {}],
  ["/1", "/2", {}],
  ["", "?db=3", {}],
  ["", "/0", otherSecret],
  ["/1", "/1", otherSecret],
])("apps on %j and %j are apart, with %j", async (ours, theirs, theirSettings) => {
  const redis = await startRedis();
  const a = await startNode({ REDIS_URL: redis.url + ours, RATE_LIMITS: "on" });
  const shared = { DATABASE_URL: a.databaseUrl, RATE_LIMITS: "on" };
  const b = await startNode({ ...shared, REDIS_URL: redis.url + ours });
  // On the same rows, as a copy of the database would be: no id tells the two apps apart.
  const other = await startNode({ ...shared, REDIS_URL: redis.url + theirs, ...theirSettings });
  const [ada, ben, eve] = [await a.connectUser(), await b.connectUser(), await other.connectUser()];
  await shareTeam(a, [ada, ben, eve]);

  await eve.api.updateMe({ status: "Theirs" });
  await ada.api.updateMe({ status: "Ours" });
  await expect(ben.socket).toReceiveEvent("user.changed", { user: { status: "Ours" } });
  await expect(ben.socket).not.toReceiveEvent("user.changed", { user: { status: "Theirs" } });
  await expect(eve.socket).not.toReceiveEvent("user.changed", { user: { status: "Ours" } });

  await expect.poll(() => ben.api.getUser({ id: ada.id })).toMatchObject({ online: true });
  expect(await eve.api.getUser({ id: ada.id })).toMatchObject({ online: false });

  const signUp = async (server) =>
    (await request(server, "POST /api/auth/sign-up/email", { body: {} })).status;
  for (let tries = 0; tries < rates.signUpsPerAddress.burst; tries++) await signUp(a);
  expect([await signUp(b), await signUp(other)]).toEqual([429, 422]);
});

test("nodes count an account's wrong passwords together, and a right one does not count", async () => {
  const env = { REDIS_URL: (await startRedis()).url, RATE_LIMITS: "on", TRUST_PROXY: "1" };
  const a = await startNode(env);
  const b = await startNode({ ...env, DATABASE_URL: a.databaseUrl });
  const { email, password } = await a.signUp();
  let addresses = 0;
  async function signIn(server, body) {
    const headers = { "x-forwarded-for": `192.0.2.${++addresses}` };
    return (await request(server, "POST /api/auth/sign-in/email", { body, headers })).status;
  }

  expect(await signIn(a, { email, password })).toBe(200);
  for (let tries = 0; tries < rates.wrongTriesOfAllNewPlaces.burst; tries++) {
    expect(await signIn(a, { email, password: "wrong" })).toBe(401);
  }
  expect(await signIn(b, { email, password: "wrong" })).toBe(429);
});

test("closing sockets reaches the app's other nodes, and no other app's", async () => {
  const { url, admin } = await startRedis();
  const server = await startNode({ REDIS_URL: url });
  const other = await startNode({ REDIS_URL: url, ...otherSecret });
  const [ada, eve] = [await server.connectUser(), await other.connectUser()];
  const listener = admin.duplicate();
  onTestFinished(() => listener.disconnect());
  const heard = new Promise((resolve) => listener.once("message", (...message) => resolve(message)));
  await listener.subscribe("socket.io-request#/#");
  await (await server.addUser()).api.signOut();
  const [channel, message] = await heard;
  const states = { ada: [], eve: [] };
  ada.socket.state.subscribe((state) => states.ada.push(state));
  eve.socket.state.subscribe((state) => states.eve.push(state));

  // The app's own request, widened from one session to every socket.
  await admin.publish(channel, JSON.stringify({ ...JSON.parse(message), opts: { rooms: [], except: [] } }));

  await expect.poll(() => states.ada).toContain("reconnecting");
  await eve.socket.emit("presence.watch", { userIds: [] });
  expect(states.eve).not.toContain("reconnecting");
});

test("a node follows Redis to its new primary, though the old one keeps its connections", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const [old, promoted] = [await startRedis(), await startRedis()];
  const endpoint = await startRelay(old.port);
  const REDIS_URL = `redis://127.0.0.1:${endpoint.port}`;
  const early = await startNode({ REDIS_URL });

  endpoint.target = promoted.port;
  await old.admin.replicaof("127.0.0.1", promoted.port);
  const late = await startNode({ REDIS_URL, DATABASE_URL: early.databaseUrl });
  const [ada, ben] = [await early.connectUser(), await late.connectUser()];
  await shareTeam(early, [ada, ben]);

  await expect
    .poll(() => ben.api.getUser({ id: ada.id }), { timeout: 15_000 })
    .toMatchObject({ online: true });
  await expect.poll(() => old.admin.pubsub("NUMPAT")).toBe(0);
  await ada.api.updateMe({ status: "Moved" });
  await expect(ben.socket).toReceiveEvent("user.changed", { user: { status: "Moved" } });
}, 30_000);
