import { createCollections } from "@repo/client/collections";
import {
  contract,
  defineCollection,
  files,
  fullPath,
  highestRole,
  Int32,
  integrationLimits,
  isApiKey,
  member,
  rates,
  requiredLine,
  roleTo,
} from "@repo/models";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { openSocket, request, startServer, whenClosed } from "#kit/testing";
import { startServerWith } from "../../../testing/platform-server.ts";
import { serveDeclared } from "../../../testing/serve-declared.ts";

const jobs = defineCollection("keyed-jobs", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    isPrivate: z.boolean().default(false),
    cost: Int32.nullable(),
    assigneeId: member().nullable(),
    photos: files(),
  },
  serverFields: { authorId: member().nullable() },
  visibleTo: [{ role: roleTo.manage }, { where: { isPrivate: [false] } }],
  restricted: { cost: roleTo.manage },
  history: true,
});

const writes = [];
function beforeWrite(write) {
  writes.push(write);
  if (write.type === "create") return { authorId: write.userId };
}
const server = await serveDeclared({ jobs }, { rules: { jobs: { beforeWrite } } });
afterAll(() => server.close());

async function setUp(role = roleTo.write, on = server) {
  const { id: teamId, ...team } = await on.addTeam();
  const key = await team.owner.api.createApiKey({ teamId, name: "Billing", role });
  return { ...team, teamId, key, ...on.client(key.token) };
}

const codeOf = async (response) => (await (await response).json()).code;

test("a token is shown once, and stored as a hash", async () => {
  const { admin, owner, teamId, key, api } = await setUp();
  const { token, ...listed } = key;
  expect((await admin.api.listApiKeys({ teamId })).items).toEqual([listed]);
  expect(listed).toMatchObject({ name: "Billing", creatorId: owner.id, expiresAt: null, lastUsedAt: null });

  expect(await api.getTeam({ teamId })).toEqual({ id: teamId, name: "Test team", role: roleTo.write });

  expect((await admin.api.listApiKeys({ teamId })).items[0].lastUsedAt).not.toBeNull();
  const { rows } = await server.db.query("select * from api_keys");
  expect(JSON.stringify([rows, server.logs])).not.toContain(token.slice(-20));
});

test("a key has its role's view, in answers and in events, and only in its own team", async () => {
  const { admin, teamId, api, socket } = await setUp();
  await socket.connect();
  const hidden = await admin.api.createKeyedJob({ teamId, title: "Hidden", isPrivate: true });
  const open = await admin.api.createKeyedJob({ teamId, title: "Open", cost: 7 });
  const { cost: _, ...seen } = open;

  expect((await api.listKeyedJobs({ teamId })).items).toEqual([seen]);
  await expect(socket).toReceiveEvent("keyed-jobs.changed", { items: [], deletedIds: [hidden.id] });
  await expect(socket).toReceiveEvent("keyed-jobs.changed", { items: [seen] });
  await expect(api.updateKeyedJob({ teamId, id: hidden.id, title: "A" })).rejects.toMatchObject({
    code: "NOT_FOUND",
  });
  await expect(api.updateKeyedJob({ teamId, id: open.id, cost: 1 })).rejects.toMatchObject({
    code: "FORBIDDEN",
  });
  const other = await server.addTeam();
  await expect(api.listKeyedJobs({ teamId: other.id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(api.createKeyedJob({ teamId: other.id, title: "A" })).rejects.toMatchObject({
    code: "NOT_FOUND",
  });
});

test("a key with a reader's role cannot write", async () => {
  const { teamId, api } = await setUp(roleTo.read);
  await expect(api.createKeyedJob({ teamId, title: "A" })).rejects.toMatchObject({ code: "FORBIDDEN" });
});

test("rules and history tell a key from a person, also once it is revoked", async () => {
  const { admin, teamId, key, api } = await setUp();
  const file = await api.uploadCollectionFile({ teamId, file: new File(["A"], "a.txt") });
  const { id, authorId } = await api.createKeyedJob({ teamId, title: "A", photos: [file.id] });
  const { userId, members } = writes.at(-1);
  await admin.api.revokeApiKey({ teamId, id: key.id });

  expect([userId, authorId]).toEqual([key.id, key.id]);
  expect([isApiKey(userId), isApiKey(admin.id), members.get(userId)]).toEqual([true, false, roleTo.write]);
  expect((await admin.api.listKeyedJobHistory({ teamId, id })).items).toMatchObject([
    { userId: null, apiKey: { id: key.id, name: "Billing" } },
  ]);
});

test("a key is no member: it is not listed, chosen, changed, or counted as an owner", async () => {
  const { owner, teamId, key } = await setUp(highestRole);
  const { api } = owner;

  expect((await api.listTeamMembers({ teamId })).items).toHaveLength(4);
  await expect(api.createKeyedJob({ teamId, title: "A", assigneeId: key.id })).rejects.toThrow(
    "Choose a member",
  );
  await expect(api.updateTeamMember({ teamId, userId: key.id, role: roleTo.read })).rejects.toThrow(
    "no such member",
  );
  await expect(api.removeTeamMember({ teamId, userId: key.id })).rejects.toThrow("no such member");
  await expect(api.removeTeamMember({ teamId, userId: owner.id })).rejects.toMatchObject({
    code: "CONFLICT",
  });
});

test("even the highest key can call nothing without a team role, and manages no members, keys or the team's end", async () => {
  const { teamId, key } = await setUp(highestRole);
  const isManaging = ({ method, path }) =>
    /\/(invites|api-keys|members\/:userId)/.test(path) || (method === "delete" && path === "/teams/:teamId");
  const closed = Object.entries(contract.routes).filter(
    ([, route]) => !route.isPublic && (!route.role || isManaging(route)),
  );

  const answers = {};
  for (const [name, route] of closed) {
    const path = fullPath(route).replace(/:\w+/g, teamId);
    const response = await request(server, `${route.method.toUpperCase()} ${path}`, { token: key.token });
    answers[name] = (await response.json()).message;
  }
  const socket = await openSocket(server, { auth: { token: key.token } });
  for (const [name, { role }] of Object.entries(contract.clientEvents))
    if (!role) answers[name] = (await socket.emitWithAck(name, {})).error?.message;

  expect(Object.keys(answers)).toEqual(
    expect.arrayContaining(["getMe", "createApiKey", "deleteTeam", "presence.watch"]),
  );
  expect(Object.entries(answers).filter(([, message]) => !message?.startsWith("An API key cannot"))).toEqual(
    [],
  );
});

test("nor does it pass for a session on a plain route, or hear what is told to everyone", async () => {
  const own = await startServerWith(({ plainRoutes }) => ({
    route: plainRoutes.get("/mine", async (c) => c.json(await c.var.session())),
  }));
  const { owner, teamId, key, socket } = await setUp(roleTo.write, own);
  await Promise.all([socket.connect(), owner.socket.connect()]);
  const heard = [];
  socket.on("team.changed", ({ memberIds }) => heard.push(memberIds));

  own.platform.broadcast.toEveryone().emit("team.changed", { teamId, memberIds: [owner.id] });
  own.platform.broadcast.toTeam(teamId).emit("team.changed", { teamId, memberIds: [] });

  await expect(owner.socket).toReceiveEvent("team.changed", { memberIds: [owner.id] });
  await expect.poll(() => heard).toEqual([[]]);
  expect(await codeOf(request(own, "GET /mine", { token: key.token }))).toBe("FORBIDDEN");
});

test("it outlives its maker's session and membership, but not its team", async () => {
  const { owner, admin, teamId } = await setUp();
  const { token } = await admin.api.createApiKey({ teamId, name: "Mine", role: roleTo.read });
  const { api } = server.client(token);
  await admin.api.signOut();
  await owner.api.removeTeamMember({ teamId, userId: admin.id });
  expect(await api.getTeam({ teamId })).toMatchObject({ role: roleTo.read });

  await owner.api.deleteTeam({ teamId });

  await expect(api.getTeam({ teamId })).rejects.toMatchObject({ code: "UNAUTHORIZED" });
});

test("revoking it refuses the next request, and closes its socket", async () => {
  const { admin, teamId, key, api } = await setUp();
  const other = await server.addTeam();
  const closed = whenClosed(await openSocket(server, { auth: { token: key.token } }));
  await expect(other.owner.api.revokeApiKey({ teamId: other.id, id: key.id })).rejects.toMatchObject({
    code: "NOT_FOUND",
  });

  await admin.api.revokeApiKey({ teamId, id: key.id });

  await expect(api.getTeam({ teamId })).rejects.toMatchObject({ code: "UNAUTHORIZED" });
  expect(await closed).toBe("io server disconnect");
  await expect(openSocket(server, { auth: { token: key.token } })).rejects.toThrow("has been revoked");
});

test("so does its expiry", async () => {
  const { teamId, key, api } = await setUp();
  const closed = whenClosed(await openSocket(server, { auth: { token: key.token } }));

  await server.db.query("update api_keys set expires_at = now() - interval '1 second' where id = $1", [
    key.id,
  ]);

  await expect(api.getTeam({ teamId })).rejects.toThrow("has expired");
  expect(await closed).toBe("io server disconnect");
});

test("a key cannot be above its maker, expire in the past, or be one too many", async () => {
  const { admin, teamId } = await setUp();
  const create = (key) => admin.api.createApiKey({ teamId, name: "A", role: roleTo.read, ...key });

  await expect(create({ role: highestRole })).rejects.toMatchObject({ code: "FORBIDDEN" });
  await expect(create({ expiresAt: "2020-01-01T00:00:00Z" })).rejects.toMatchObject({
    fields: { expiresAt: ["Must be in the future"] },
  });
  const all = await Promise.allSettled(Array.from({ length: integrationLimits.apiKeys }, () => create()));
  expect(all.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["CONFLICT"]);
});

test("each key has a rate limit of its own", async () => {
  const limited = await startServer({ RATE_LIMITS: "on" });
  const { owner, teamId, key } = await setUp(roleTo.read, limited);
  const second = await owner.api.createApiKey({ teamId, name: "Second", role: roleTo.read });
  const ask = ({ token }) => codeOf(request(limited, `GET /api/v1/teams/${teamId}`, { token }));

  const flood = () => Promise.all(Array.from({ length: rates.requestsPerApiKey.burst }, () => ask(key)));
  await expect.poll(flood).toContain("RATE_LIMITED");

  expect([await ask(second), await ask(owner)]).toEqual([undefined, undefined]);
});

test("the client keeps a collection live with a key", async () => {
  const { admin, teamId, key } = await setUp();
  const client = server.client(key.token);
  const collections = createCollections({ client, userId: key.id });
  collections.start();
  onTestFinished(collections.stop);
  await client.socket.connect();
  const live = collections.open(jobs, { teamId });
  const titles = () =>
    live.state
      .get()
      .items.map(({ title }) => title)
      .sort();

  live.create({ title: "By key" });
  await admin.api.createKeyedJob({ teamId, title: "By hand" });
  expect((await live.settled()).refused).toEqual([]);
  await expect.poll(titles).toEqual(["By hand", "By key"]);

  // No event tells of this, so only the check of the heads after a reconnect can find it.
  await server.db.query("update keyed_jobs set title = 'SQL' where team_id = $1", [teamId]);
  client.socket.disconnect();
  await client.socket.connect();
  await expect.poll(titles).toEqual(["SQL", "SQL"]);
});
