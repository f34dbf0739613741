import { randomUUID } from "node:crypto";
import {
  Day,
  defineCollection,
  files,
  Int32,
  member,
  members,
  parent,
  ref,
  requiredLine,
  roleTo,
  Time,
} from "@repo/models";
import { text } from "drizzle-orm/pg-core";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { AppError } from "../../core/app-error.ts";
import { serveDeclared } from "../../testing/serve-declared.ts";
import { collectionTable } from "../collection-table.ts";

const sites = defineCollection("past-sites", { scope: "team", fields: { name: requiredLine(40) } });
const ordersDeclaration = {
  scope: "team",
  fields: {
    title: requiredLine(40),
    siteId: ref(sites).nullable(),
    depotId: ref(sites, { onDelete: "refuse" }).nullable(),
    assigneeId: member().nullable(),
    watcherIds: members(),
    isPrivate: z.boolean().default(false),
    cost: Int32.nullable(),
    dueOn: Day.nullable(),
    startsAt: Time.nullable(),
    photos: files(),
  },
  visibleTo: [{ role: roleTo.manage }, { where: { isPrivate: [false] } }],
  restricted: { cost: roleTo.manage },
  history: true,
  maxRows: 5,
};
const orders = defineCollection("past-orders", ordersDeclaration);
const items = defineCollection("past-items", {
  scope: "team",
  fields: { orderId: parent(orders), part: requiredLine(40) },
});
const notes = defineCollection("past-notes", {
  scope: "team",
  fields: { itemId: parent(items), text: requiredLine(40) },
  history: true,
});
const diary = defineCollection("past-days", {
  scope: "user",
  fields: { text: requiredLine(40) },
  history: true,
});

const rules = {};
const server = await serveDeclared(
  { sites, orders, items, notes, diary },
  { tables: { orders: collectionTable(orders, { billingId: text() }) }, rules: { orders: rules } },
);
afterAll(() => server.close());
afterEach(() => Object.assign(rules, { beforeWrite: undefined, afterWrite: undefined }));

async function setUp(values = {}) {
  const { id: teamId, ...team } = await server.addTeam();
  const order = await team.admin.api.createPastOrder({ teamId, title: "Boiler", ...values });
  const it = { teamId, id: order.id };
  const historyOf = async ({ api }, query = {}) =>
    (await api.listPastOrderHistory({ ...it, ...query })).items;
  return { ...team, teamId, order, it, historyOf };
}

const countEntries = async (scopeId) =>
  (await server.db.query("select from collection_history where scope_id = $1", [scopeId])).rowCount;

describe("a row's history", () => {
  test("says who changed which fields, from what and when, the newest first", async () => {
    const { admin, member, viewer, it, historyOf } = await setUp();
    const [dueOn, startsAt] = ["2030-01-31", "2030-01-31T09:30:00.000Z"];
    const { updatedAt } = await member.api.updatePastOrder({
      ...it,
      title: "Pump",
      dueOn,
      startsAt,
      isPrivate: false,
    });
    await member.api.updatePastOrder({ ...it, title: "Pump" });

    const [updated, created, ...others] = await historyOf(viewer);

    expect(others).toEqual([]);
    expect(updated).toEqual({
      id: expect.any(Number),
      type: "update",
      userId: member.id,
      apiKey: null,
      at: expect.any(String),
      madeAt: null,
      changes: {
        title: { from: "Boiler", to: "Pump" },
        dueOn: { from: null, to: dueOn },
        startsAt: { from: null, to: startsAt },
      },
    });
    expect(Math.abs(Date.parse(updated.at) - Date.parse(updatedAt))).toBeLessThan(10_000);
    expect(created).toMatchObject({
      type: "create",
      userId: admin.id,
      changes: { title: { from: null, to: "Boiler" } },
    });
  });

  test("comes in pages", async () => {
    const { member, it } = await setUp();
    for (const title of ["A", "B"]) await member.api.updatePastOrder({ ...it, title });

    const first = await member.api.listPastOrderHistory({ ...it, limit: 2 });
    const second = await member.api.listPastOrderHistory({ ...it, limit: 2, cursor: first.nextCursor });

    expect([...first.items, ...second.items].map(({ changes }) => changes.title.to)).toEqual([
      "B",
      "A",
      "Boiler",
    ]);
    expect(second.nextCursor).toBeNull();
  });

  test("has the time at which each change that waited was made", async () => {
    const { member, teamId, it, historyOf } = await setUp();
    const other = await member.api.createPastOrder({ teamId, title: "Other" });
    const edit = (id, mutationAge) => ({
      mutationAge,
      changes: [{ collection: "past-orders", type: "update", id, values: { title: `${mutationAge}` } }],
    });

    await member.api.applyCollectionMutations({
      teamId,
      mutations: [edit(it.id, 7200), edit(other.id, 9), edit(it.id, 3600)],
    });
    await member.api.deletePastOrder({ ...it, mutationAge: 60 });

    const waits = (await historyOf(member)).map(
      ({ at, madeAt }) => madeAt && Math.round((Date.parse(at) - Date.parse(madeAt)) / 1000),
    );
    expect(waits).toEqual([60, 3600, 7200, null]);
  });

  test("has a change once however often it is sent, and none that was refused", async () => {
    const { member, it, historyOf } = await setUp();
    const change = { ...it, title: "Once", mutationId: randomUUID() };
    await member.api.updatePastOrder(change);
    await member.api.updatePastOrder(change);
    rules.afterWrite = () => Promise.reject(new AppError("CONFLICT", "No."));
    await expect(member.api.updatePastOrder({ ...it, title: "Never" })).rejects.toThrow("No.");

    expect((await historyOf(member)).map(({ changes }) => changes.title.to)).toEqual(["Once", "Boiler"]);
  });

  test("credits nobody with the server's own write or with SQL, and leaves out columns that are no field", async () => {
    const { member, teamId, it, historyOf } = await setUp();
    await server.served.platform.db.transaction(async (tx) => {
      await server.served.orders.update(teamId, it.id, { title: "Named" }, { tx, userId: member.id });
      await server.served.orders.update(teamId, it.id, { title: "Job" }, { tx });
    });
    await server.db.query("update past_orders set title = 'SQL', billing_id = 'b1' where id = $1", [it.id]);
    await server.db.query("update past_orders set billing_id = 'b2' where id = $1", [it.id]);

    expect((await historyOf(member, { limit: 3 })).map(({ userId, changes }) => [userId, changes])).toEqual([
      [null, { title: { from: "Job", to: "SQL" } }],
      [null, { title: { from: "Named", to: "Job" } }],
      [member.id, { title: { from: "Boiler", to: "Named" } }],
    ]);
  });

  test("credits a cleared reference to whoever deleted its target", async () => {
    const { admin, member, teamId, it, historyOf } = await setUp();
    const { id: siteId } = await admin.api.createPastSite({ teamId, name: "Mill" });
    await admin.api.updatePastOrder({ ...it, siteId });

    await member.api.deletePastSite({ teamId, id: siteId });

    expect((await historyOf(member))[0]).toMatchObject({
      userId: member.id,
      changes: { siteId: { from: siteId, to: null } },
    });
  });

  test("has no entry for the end of an upload", async () => {
    const { member, teamId, it, historyOf } = await setUp();
    const id = randomUUID();
    await member.api.updatePastOrder({ ...it, photos: [{ id, name: "a.txt", type: "text/plain", size: 1 }] });
    await member.api.uploadCollectionFile({ teamId, id, file: new File(["A"], "a.txt") });

    expect((await historyOf(member)).map(({ userId }) => userId)).not.toContain(null);
  });

  test("lacks a restricted field below its role, and the entries that changed only that", async () => {
    const { admin, member, teamId, it, historyOf } = await setUp({ cost: 777 });
    await admin.api.updatePastOrder({ ...it, cost: 778 });
    await admin.api.deletePastOrder(it);

    expect((await historyOf(admin)).map(({ changes }) => changes.cost.from)).toEqual([778, 777, null]);
    const seen = await historyOf(member);
    expect(seen.map(({ type }) => type)).toEqual(["delete", "create"]);
    const answers = [
      seen,
      await member.api.listDeletedPastOrders({ teamId }),
      await member.api.restorePastOrder(it),
    ];
    expect(JSON.stringify(answers)).not.toContain("cost");
  });

  test("is missing with a hidden row, deleted or not, and for another team", async () => {
    const { admin, member, teamId, it, historyOf } = await setUp({ isPrivate: true });
    const other = await server.addTeam();
    const expectHidden = async () => {
      await expect(historyOf(member)).rejects.toMatchObject({ code: "NOT_FOUND" });
      await expect(historyOf(other.owner, { teamId: other.id })).rejects.toMatchObject({ code: "NOT_FOUND" });
    };

    await expectHidden();
    await admin.api.deletePastOrder(it);
    await expectHidden();
    expect((await member.api.listDeletedPastOrders({ teamId })).items).toEqual([]);
    await expect(member.api.restorePastOrder(it)).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect(await historyOf(admin)).toHaveLength(2);
  });

  test("is hidden with the row's parent", async () => {
    const { admin, member, teamId, it } = await setUp();
    const item = await admin.api.createPastItem({ teamId, orderId: it.id, part: "Valve" });
    const { id } = await admin.api.createPastNote({ teamId, itemId: item.id, text: "Leaks" });
    await admin.api.deletePastNote({ teamId, id });
    expect((await member.api.listPastNoteHistory({ teamId, id })).items).toHaveLength(2);

    await admin.api.updatePastOrder({ ...it, isPrivate: true });

    await expect(member.api.listPastNoteHistory({ teamId, id })).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect((await member.api.listDeletedPastNotes({ teamId })).items).toEqual([]);
  });

  test("does not pass to a new row that takes its id", async () => {
    const { admin, member, it, historyOf } = await setUp({ isPrivate: true });
    await admin.api.deletePastOrder(it);

    await member.api.createPastOrder({ ...it, title: "Mine" });
    await member.api.deletePastOrder(it);
    await member.api.restorePastOrder(it);

    expect(JSON.stringify(await historyOf(member))).not.toContain("Boiler");
  });

  test("is kept for 90 days, and goes with its team", async () => {
    const { owner, member, teamId, it, historyOf } = await setUp();
    await member.api.updatePastOrder({ ...it, title: "Later" });
    await server.db.query(
      "update collection_history set created_at = now() - interval '1 day' * case type when 'create' then 91 else 89 end where scope_id = $1",
      [teamId],
    );
    await server.runSchedule("prune-collections");
    expect((await historyOf(member)).map(({ type }) => type)).toEqual(["update"]);

    await owner.api.deleteTeam({ teamId });

    expect(await countEntries(teamId)).toBe(0);
  });

  test("of a user's own collection is theirs alone, and goes with the account", async () => {
    const [ada, ben] = [await server.addUser(), await server.addUser()];
    const { id } = await ada.api.createPastDay({ text: "Rain" });
    await ada.api.deletePastDay({ id });

    await expect(ben.api.listPastDayHistory({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(ben.api.restorePastDay({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect(await ada.api.restorePastDay({ id })).toMatchObject({ text: "Rain" });
    await server.db.query("delete from users where id = $1", [ada.id]);
    expect(await countEntries(ada.id)).toBe(0);
  });

  test("is not kept for a collection that does not ask, or for a child that is deleted by itself", async () => {
    const { member, teamId, it } = await setUp();
    const site = await member.api.createPastSite({ teamId, name: "Mill" });
    const item = await member.api.createPastItem({ teamId, orderId: it.id, part: "Valve" });
    await member.api.deletePastSite({ teamId, id: site.id });
    await member.api.deletePastItem({ teamId, id: item.id });

    expect(await countEntries(teamId)).toBe(1);
  });
});

describe("undoing a deletion", () => {
  test("brings back the row as it was, with its files and all that went with it, and tells the others", async () => {
    const { admin, member, viewer, teamId, it, historyOf } = await setUp({ cost: 5 });
    const file = await admin.api.uploadCollectionFile({ teamId, file: new File(["A"], "a.txt") });
    const before = await admin.api.updatePastOrder({
      ...it,
      photos: [file.id],
      watcherIds: [viewer.id, member.id],
    });
    await server.db.query("update past_orders set billing_id = 'b1' where id = $1", [it.id]);
    const item = await member.api.createPastItem({ teamId, orderId: it.id, part: "Valve" });
    const note = (text) => member.api.createPastNote({ teamId, itemId: item.id, text });
    const [kept, earlier] = [await note("Kept"), await note("Deleted before")];
    const remove = (collection, id) => ({ collection, type: "delete", id });
    await member.api.applyCollectionChanges({
      teamId,
      changes: [remove("past-notes", earlier.id), remove("past-orders", it.id)],
    });
    const { version } = await viewer.api.listPastOrders({ teamId });
    await viewer.socket.connect();
    expect((await member.api.listDeletedPastOrders({ teamId })).items).toMatchObject([
      { row: { title: "Boiler" }, userId: member.id },
    ]);
    expect((await member.api.listDeletedPastNotes({ teamId })).items).toEqual([]);

    await member.api.restorePastOrder(it);

    const anew = { version: expect.any(Number), updatedAt: expect.any(String) };
    expect((await admin.api.listPastOrders({ teamId })).items).toEqual([{ ...before, ...anew }]);
    expect((await member.api.listPastItems({ teamId })).items).toEqual([{ ...item, ...anew }]);
    expect((await member.api.listPastNotes({ teamId })).items).toEqual([{ ...kept, ...anew }]);
    expect((await server.db.query("select billing_id from past_orders where id = $1", [it.id])).rows).toEqual(
      [{ billing_id: "b1" }],
    );
    expect(await (await viewer.api.downloadCollectionFile({ teamId, id: file.id })).text()).toBe("A");
    expect((await historyOf(member, { limit: 2 })).map(({ type, userId }) => [type, userId])).toEqual([
      ["restore", member.id],
      ["delete", member.id],
    ]);
    await expect(viewer.socket).toReceiveEvent("past-orders.changed", { version: version + 1 });
    expect(await viewer.api.listPastOrderChanges({ teamId, since: 0 })).toMatchObject({
      items: [{ id: it.id }],
      deletedIds: [],
    });
    expect((await member.api.listDeletedPastOrders({ teamId })).items).toEqual([]);
  });

  test("happens once if two ask at the same time", async () => {
    const { admin, member, it, historyOf } = await setUp();
    await member.api.deletePastOrder(it);

    const [one, other] = await Promise.all([admin, member].map(({ api }) => api.restorePastOrder(it)));

    expect(one.version).toBe(other.version);
    expect(await historyOf(admin)).toHaveLength(3);
  });

  test("leaves out who has left and what has been deleted since, and is refused if that is needed", async () => {
    const { admin, member, viewer, teamId, it } = await setUp();
    const site = (name) => admin.api.createPastSite({ teamId, name });
    const [mill, depot] = [await site("Mill"), await site("Depot")];
    const watcherIds = [member.id, viewer.id];
    await admin.api.updatePastOrder({
      ...it,
      siteId: mill.id,
      depotId: depot.id,
      assigneeId: member.id,
      watcherIds,
    });
    await admin.api.deletePastOrder(it);
    await admin.api.removeTeamMember({ teamId, userId: member.id });
    for (const { id } of [mill, depot]) await admin.api.deletePastSite({ teamId, id });

    await expect(admin.api.restorePastOrder(it)).rejects.toMatchObject({
      code: "CONFLICT",
      message: "Something that this past order refers to no longer exists.",
    });
    await admin.api.createPastSite({ teamId, id: depot.id, name: "Depot" });
    expect(await admin.api.restorePastOrder(it)).toMatchObject({
      siteId: null,
      assigneeId: null,
      watcherIds: [viewer.id],
    });
  });

  test("is a creation that the rules may refuse, but not alter", async () => {
    const { member, it } = await setUp();
    await member.api.deletePastOrder(it);
    rules.beforeWrite = () => Promise.reject(new AppError("FORBIDDEN", "Your plan is full."));
    await expect(member.api.restorePastOrder(it)).rejects.toThrow("Your plan is full.");

    const writes = [];
    rules.beforeWrite = () => ({ title: "Stamped" });
    rules.afterWrite = (write) => writes.push(write);

    expect(await member.api.restorePastOrder(it)).toMatchObject({ title: "Boiler" });
    expect(writes).toMatchObject([
      { type: "create", isRestore: true, userId: member.id, after: { title: "Boiler" } },
    ]);
  });

  test("is refused when there is no room, and after 28 days", async () => {
    const { member, teamId, it } = await setUp();
    await member.api.deletePastOrder(it);
    await server.served.orders.createMany(teamId, Array(5).fill({ title: "Filler" }));
    await expect(member.api.restorePastOrder(it)).rejects.toThrow("at most 5 past orders");

    await server.db.query(
      "update collection_history set created_at = now() - interval '29 days' where row_id = $1",
      [it.id],
    );

    await expect(member.api.restorePastOrder(it)).rejects.toThrow("more than 28 days ago");
    expect((await member.api.listDeletedPastOrders({ teamId })).items).toEqual([]);
  });

  test("gives a field that was added since its default", async () => {
    const { member, teamId, it } = await setUp();
    await member.api.deletePastOrder(it);
    await server.db.query(
      "update collection_history set deleted_row = deleted_row - 'is_private' where row_id = $1",
      [it.id],
    );

    expect((await member.api.listDeletedPastOrders({ teamId })).items).toHaveLength(1);
    expect(await member.api.restorePastOrder(it)).toMatchObject({ isPrivate: false });
  });
});

test("a migration that takes history away takes its triggers too", async () => {
  const declare = (history) =>
    defineCollection("past-logs", { scope: "user", fields: { text: requiredLine(9) }, history });
  await using own = await serveDeclared({ logs: declare(true) });
  const ada = await own.addUser();
  await ada.api.createPastLog({ text: "Kept" });

  await own.migrate(own.tables, { logs: collectionTable(declare(false)) });
  await ada.api.createPastLog({ text: "Not kept" });

  expect((await own.db.query("select from collection_history")).rowCount).toBe(1);
});
