import { randomUUID } from "node:crypto";
import {
  defineCollection,
  highestRole,
  Int32,
  member,
  parent,
  ref,
  requiredLine,
  roleTo,
} from "@repo/models";
import { eq } from "drizzle-orm";
import { Webhook } from "standardwebhooks";
import { afterAll, afterEach, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { AppError } from "#kit";
import { startServer } from "#kit/testing";
import { startServerWith } from "../../../testing/platform-server.ts";
import { serveDeclared } from "../../../testing/serve-declared.ts";
import { queueWebhook } from "../service.ts";
import { wakeDispatcher } from "./dispatcher.ts";
import { startReceiver } from "./receiver.testing.ts";

const orders = defineCollection("hooked-orders", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    isPrivate: z.boolean().default(false),
    cost: Int32.nullable(),
    twinId: ref("hooked-orders").nullable(),
    assigneeId: member().nullable(),
  },
  visibleTo: [{ role: roleTo.manage }, { where: { isPrivate: [false] } }],
  restricted: { cost: roleTo.manage },
  history: true,
});
const items = defineCollection("hooked-items", {
  scope: "team",
  fields: { orderId: parent(orders), title: requiredLine(40) },
});
const wages = defineCollection("hooked-wages", {
  scope: "team",
  fields: { title: requiredLine(40) },
  roles: { read: roleTo.manage, create: roleTo.manage, update: roleTo.manage, delete: roleTo.manage },
});

const env = { WEBHOOK_ALLOW_PRIVATE: "on" };
const rules = {};
const server = await serveDeclared({ orders, items, wages }, { env, rules: { orders: rules } });
afterAll(() => server.close());
afterEach(() => Object.assign(rules, { afterWrite: undefined }));

const allEvents = ["orders", "items"].flatMap((name) =>
  ["created", "updated", "deleted"].map((type) => `hooked-${name}.${type}`),
);

async function addEndpoint({ admin, teamId }, { answer, ...options } = {}) {
  const receiver = await startReceiver(answer);
  const { secret, id } = await admin.api.createWebhook({
    teamId,
    url: receiver.url,
    events: allEvents,
    ...options,
  });
  onTestFinished(() => server.db.query("delete from webhooks where id = $1", [id]));
  const bodies = () =>
    receiver.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  return {
    receiver,
    secret,
    it: { teamId, id },
    bodies,
    heard: () => bodies().map(({ type, data }) => `${type.replace("hooked-", "")} ${data.title}`),
    tries: async () => (await admin.api.listWebhookDeliveries({ teamId, id })).items,
  };
}

async function setUp(options) {
  const { id: teamId, ...people } = await server.addTeam();
  const team = { ...people, teamId };
  const create = (values) => people.admin.api.createHookedOrder({ teamId, title: "Boiler", ...values });
  return { ...team, team, create, ...(await addEndpoint(team, options)) };
}

const status = (code) => (response) => response.writeHead(code).end();

async function retryNow({ id }) {
  await server.db.query(
    "update webhook_messages set next_try_at = now() - interval '1 second' where webhook_id = $1 and next_try_at is not null",
    [id],
  );
  wakeDispatcher(server.served.platform);
}

test("each change arrives with its row, signed as the specification's own library expects", async () => {
  const { admin, teamId, create, bodies, receiver, secret, tries } = await setUp();
  const created = await create({ cost: 7, title: "Böiler 🔥" });
  const updated = await admin.api.updateHookedOrder({ teamId, id: created.id, title: "Pump" });
  await admin.api.deleteHookedOrder({ teamId, id: created.id });

  const timestamp = expect.stringMatching(/^\d{4}-.*Z$/);
  await expect.poll(bodies).toEqual([
    { type: "hooked-orders.created", timestamp, data: created },
    { type: "hooked-orders.updated", timestamp, data: updated },
    { type: "hooked-orders.deleted", timestamp, data: updated },
  ]);
  const [{ body, headers }] = receiver.requests;
  expect(() => new Webhook(secret).verify(body.replace("7", "8"), headers)).toThrow("signature");
  await expect.poll(tries).toMatchObject(Array(3).fill({ status: 200, failure: null, nextTryAt: null }));
  const { rows } = await server.db.query("select * from webhooks");
  expect(JSON.stringify([rows, await admin.api.listWebhooks({ teamId })])).not.toContain(secret.slice(6));
});

test("nothing is sent for a refused change, a repeat, another team or an event that was not chosen", async () => {
  const { admin, teamId, create, heard } = await setUp({ events: ["hooked-orders.created"] });
  const other = await server.addTeam();
  await other.admin.api.createHookedOrder({ teamId: other.id, title: "Theirs" });
  const once = { title: "Once", mutationId: randomUUID() };
  const [{ id }] = [await create(once), await create(once)];
  await admin.api.updateHookedOrder({ teamId, id, title: "Changed" });
  rules.afterWrite = ({ after }) =>
    after.title === "Refused" && Promise.reject(new AppError("CONFLICT", "No."));
  await expect(create({ title: "Refused" })).rejects.toThrow("No.");
  await expect(create({ id, title: "Taken" })).rejects.toMatchObject({ code: "CONFLICT" });
  await create({ title: "Last" });

  await expect.poll(heard).toEqual(["orders.created Once", "orders.created Last"]);
});

test("a row is sent as the endpoint's role may see it", async () => {
  const { admin, team, teamId, create, heard, bodies } = await setUp({ role: roleTo.write });
  const ofAdmin = await addEndpoint(team);
  const hidden = await create({ title: "Hidden", isPrivate: true });
  await admin.api.createHookedItem({ teamId, orderId: hidden.id, title: "Hidden part" });
  await admin.api.deleteHookedOrder({ teamId, id: hidden.id });
  const table = server.tables.orders;
  rules.afterWrite = ({ tx, after }) =>
    tx.update(table).set({ isPrivate: true }).where(eq(table.id, after.id));
  await create({ title: "Hidden by a rule" });
  rules.afterWrite = undefined;
  await create({ title: "Open", cost: 7 });

  await expect.poll(heard).toEqual(["orders.created Open"]);
  expect(bodies()[0].data).not.toHaveProperty("cost");
  await expect.poll(ofAdmin.heard).toHaveLength(6);
});

test("what a deletion, its undoing or a member's leaving does to other rows is sent too", async () => {
  const { admin, member, teamId, create, heard, bodies } = await setUp();
  const { id } = await create();
  await admin.api.createHookedItem({ teamId, orderId: id, title: "Valve" });
  await create({ title: "Twin", twinId: id, assigneeId: member.id });

  await admin.api.deleteHookedOrder({ teamId, id });
  await admin.api.restoreHookedOrder({ teamId, id });
  await admin.api.removeTeamMember({ teamId, userId: member.id });

  await expect
    .poll(() => heard().slice(3))
    .toEqual([
      ...["items.deleted Valve", "orders.deleted Boiler", "orders.updated Twin"],
      ...["orders.created Boiler", "items.created Valve", "orders.updated Twin"],
    ]);
  expect(bodies().at(-1).data).toMatchObject({ twinId: null, assigneeId: null });
});

test("a feature's own event is sent if its transaction commits", async () => {
  const { admin, teamId, bodies } = await setUp({ events: ["member.joined"] });
  const { platform } = server.served;
  const undone = platform.db.transaction(async (tx) => {
    await queueWebhook(platform, { tx, teamId }, "member.joined", { userId: admin.id, role: highestRole });
    throw new Error("Undone");
  });
  await expect(undone).rejects.toThrow("Undone");
  const { token } = await admin.api.createTeamInvite({ teamId, role: roleTo.read });
  const ada = await server.addUser();

  await ada.api.acceptTeamInvite({ token });

  await expect
    .poll(bodies)
    .toMatchObject([{ type: "member.joined", data: { userId: ada.id, role: roleTo.read } }]);
});

test("a failure is tried again by itself, under the same id, and can then be sent once more", async () => {
  const { admin, create, it, receiver, tries, bodies } = await setUp({ answer: status(503) });
  await create();
  await expect.poll(tries).toMatchObject([{ status: 503, failure: "status" }]);
  expect((await admin.api.listWebhooks(it)).items[0].failingSince).not.toBeNull();
  receiver.answer = status(204);
  await expect.poll(tries).toMatchObject([{ status: 204 }, { status: 503 }]);
  expect((await admin.api.listWebhooks(it)).items[0].failingSince).toBeNull();

  const [{ messageId }] = await tries();
  await admin.api.resendWebhookMessage({ ...it, messageId });

  await expect.poll(tries).toHaveLength(3);
  expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual(Array(3).fill(messageId));
  expect(bodies()[2]).toEqual(bodies()[0]);
});

test("the waits grow, and end after 11 tries", async () => {
  const { create, it, tries } = await setUp({ answer: status(500) });
  await create();
  const waits = [];
  for (let count = 1; count <= 11; count++) {
    await expect.poll(tries, { interval: 10 }).toHaveLength(count);
    const [{ at, nextTryAt }] = await tries();
    waits.push(nextTryAt && Math.round((Date.parse(nextTryAt) - Date.parse(at)) / 1000));
    await retryNow(it);
  }

  expect(waits).toEqual([3, 30, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400, null]);
});

test.for([
  ["has failed for three days", 500, "4 days"],
  ["answers 410", 410, "0"],
])(
  "an endpoint that %s is switched off, its managers are told, and what waits is kept",
  async ([, code, since]) => {
    const { owner, admin, create, it, receiver, heard, tries } = await setUp({ answer: status(code) });
    await server.db.query("update webhooks set failing_since = now() - $2::interval where id = $1", [
      it.id,
      since,
    ]);
    const before = server.notices.length;
    await create({ title: "Waits" });

    await expect
      .poll(() =>
        server.notices
          .slice(before)
          .map(({ to }) => to)
          .sort(),
      )
      .toEqual([owner.email, admin.email].sort());
    expect(server.notices.at(-1).text).toContain(`Test team to 127.0.0.1:${receiver.port} was not taking`);
    expect((await admin.api.listWebhooks(it)).items).toMatchObject([{ isActive: false }]);
    const [{ messageId }] = await tries();
    await expect(admin.api.resendWebhookMessage({ ...it, messageId })).rejects.toThrow("Switch it on first");

    await create({ title: "Missed" });
    receiver.answer = status(200);
    await admin.api.updateWebhook({ ...it, isActive: true });
    await retryNow(it);
    await expect.poll(tries).toMatchObject([{ status: 200 }, { status: code }]);
    expect(heard()).toEqual(["orders.created Waits", "orders.created Waits"]);
  },
);

test("endpoints that hang hold up no other, and no job", async () => {
  const { team, teamId, heard } = await setUp();
  const held = [];
  const slow = await Promise.all(
    Array.from({ length: 15 }, () => addEndpoint(team, { answer: (response) => held.push(response) })),
  );
  const titles = Array.from({ length: 30 }, (_, index) => `${index}`);

  await server.served.orders.createMany(
    teamId,
    titles.map((title) => ({ title })),
  );

  await expect.poll(heard).toEqual(titles.map((title) => `orders.created ${title}`));
  await server.runSchedule("delete-old-webhook-messages");
  await expect.poll(() => held).toHaveLength(15);
  expect(await Promise.all(slow.map(({ tries }) => tries()))).toEqual(Array(15).fill([]));
});

test("two nodes send each message once", async () => {
  const { teamId, receiver, tries } = await setUp();
  const second = await startServerWith(() => ({}), { env: { ...env, DATABASE_URL: server.databaseUrl } });
  receiver.answer = (response) => {
    wakeDispatcher(second.platform);
    response.end();
  };

  await server.served.orders.createMany(teamId, Array(40).fill({ title: "A" }));

  await expect.poll(tries).toHaveLength(40);
  expect(new Set(receiver.requests.map(({ headers }) => headers["webhook-id"])).size).toBe(
    receiver.requests.length,
  );
});

test("a message that is on its way at a restart is sent again, and counts as no failure", async () => {
  const { create, receiver, tries } = await setUp({ answer: () => {} });
  await create();
  await expect.poll(() => receiver.requests).toHaveLength(1);
  receiver.answer = status(200);

  await server.restart();

  await expect.poll(tries).toMatchObject([{ status: 200 }]);
});

test("an endpoint goes with the key that added it, and messages go after 30 days", async () => {
  const { admin, teamId, create, it, receiver, tries } = await setUp();
  const key = await admin.api.createApiKey({ teamId, name: "Zap", role: roleTo.manage });
  await create();
  await server.client(key.token).api.createWebhook({ teamId, url: receiver.url, events: allEvents });
  await expect.poll(tries).toHaveLength(1);

  await admin.api.revokeApiKey({ teamId, id: key.id });
  await server.db.query(
    "update webhook_messages set created_at = now() - interval '31 days' where webhook_id = $1",
    [it.id],
  );
  await server.runSchedule("delete-old-webhook-messages");

  expect((await admin.api.listWebhooks({ teamId })).items).toMatchObject([{ id: it.id }]);
  expect(await tries()).toEqual([]);
});

test("bad input is refused at its field, and another team's endpoint is missing", async () => {
  const { admin, teamId, it, receiver } = await setUp();
  const create = (webhook) =>
    admin.api.createWebhook({ teamId, url: receiver.url, events: allEvents, ...webhook });
  const refusal = (field, message) => ({ fields: { [field]: [expect.stringContaining(message)] } });

  await expect(create({ url: "http://[" })).rejects.toMatchObject(refusal("url", "https://"));
  await expect(create({ events: ["hooked-orders.eaten"] })).rejects.toMatchObject(
    refusal("events", "no event"),
  );
  await expect(create({ events: ["hooked-wages.created"], role: roleTo.write })).rejects.toMatchObject(
    refusal("events", "needs the role"),
  );
  await expect(create({ role: highestRole })).rejects.toMatchObject({ code: "FORBIDDEN" });

  const { id, owner } = await server.addTeam();
  const theirs = { teamId: id, id: it.id, isActive: false, messageId: it.id };
  for (const name of ["updateWebhook", "deleteWebhook", "listWebhookDeliveries", "resendWebhookMessage"])
    await expect(owner.api[name](theirs)).rejects.toThrow("no such webhook");
});

test("by default a private address is refused when it is added, and again when it is used", async () => {
  const strict = await startServer();
  const { id: teamId, admin } = await strict.addTeam();
  const receiver = await startReceiver();
  const webhook = { teamId, url: receiver.url, events: ["member.joined"] };
  await expect(admin.api.createWebhook(webhook)).rejects.toThrow("public address");

  const lenient = await startServer({ ...env, DATABASE_URL: strict.databaseUrl });
  const { id } = await lenient.client(admin.token).api.createWebhook(webhook);
  await lenient.close();
  await (await strict.addUser()).api.acceptTeamInvite(
    await admin.api.createTeamInvite({ teamId, role: roleTo.read }),
  );

  await expect
    .poll(() => admin.api.listWebhookDeliveries({ teamId, id }))
    .toMatchObject({ items: [{ failure: "private-address" }] });
  expect(receiver.connections).toBe(0);
});
