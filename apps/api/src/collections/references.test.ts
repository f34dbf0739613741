import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { shareSampleServer } from "../testing/share-sample-server.ts";
import { announceChanges } from "./announce-changes.ts";

const server = await shareSampleServer();

async function arrange() {
  const team = await server.addTeam();
  const [teamId, { api }] = [team.id, team.member];
  const site = await api.createSampleSite({ teamId, title: "Harbour" });
  const addOrder = (values) => api.createSampleOrder({ teamId, title: "Order", ...values });
  return { ...team, teamId, api, site, addOrder };
}

const refusalOf = (call) => call.then(undefined, ({ code, message, fields }) => ({ code, message, fields }));

describe("a reference", () => {
  test("to a missing row or another team's is refused in the same words, at its field", async () => {
    const [{ addOrder, api, teamId }, other] = [await arrange(), await arrange()];
    const { id } = await addOrder();

    const refusal = await refusalOf(addOrder({ siteId: randomUUID() }));

    expect(refusal).toMatchObject({
      code: "VALIDATION_FAILED",
      fields: { siteId: [expect.stringContaining("no such site")] },
    });
    expect(await refusalOf(addOrder({ siteId: other.site.id }))).toEqual(refusal);
    expect(await refusalOf(api.updateSampleOrder({ teamId, id, siteId: other.site.id }))).toEqual(refusal);
    server.orderRules.beforeWrite = () => ({ siteId: other.site.id });
    expect(await refusalOf(addOrder())).toEqual(refusal);
  });

  test("to another team's row is refused by Postgres itself", async () => {
    const [{ addOrder }, other] = [await arrange(), await arrange()];
    const { id } = await addOrder();

    await expect(
      server.db.query("update sample_orders set depot_id = $1 where id = $2", [other.site.id, id]),
    ).rejects.toMatchObject({ code: "23503" });
  });

  test("keeps its target from being deleted, and says what uses it", async () => {
    const { addOrder, api, teamId, site } = await arrange();
    const { id } = await addOrder({ siteId: site.id });

    expect(await refusalOf(api.deleteSampleSite({ teamId, id: site.id }))).toMatchObject({
      code: "CONFLICT",
      message: expect.stringContaining("in sample orders"),
    });

    await api.deleteSampleOrder({ teamId, id });
    expect(await api.deleteSampleSite({ teamId, id: site.id })).toMatchObject({ isGone: true });
  });

  test("that may be empty is cleared, also in its own collection, and readers hear at once", async () => {
    const { addOrder, api, teamId, site, viewer } = await arrange();
    const { version } = await addOrder({ depotId: site.id });
    await api.createSampleSite({ teamId, title: "Pier", nearId: site.id });
    await viewer.socket.connect();

    await api.deleteSampleSite({ teamId, id: site.id });

    await expect(viewer.socket).toReceiveEvent("sample-orders.changed", { version: version + 1 });
    await expect(viewer.socket).not.toReceiveEvent("sample-items.changed");
    expect((await api.listSampleOrderChanges({ teamId, since: version })).items).toMatchObject([
      { depotId: null },
    ]);
    expect((await api.listSampleSites({ teamId })).items).toMatchObject([{ title: "Pier", nearId: null }]);
  });

  test("does not keep a team from being deleted", async () => {
    const { addOrder, api, teamId, site, owner } = await arrange();
    const { id: orderId } = await addOrder({ siteId: site.id, depotId: site.id });
    await api.createSampleItem({ teamId, orderId, title: "Item" });

    await owner.api.deleteTeam({ teamId });

    expect((await server.db.query("select from sample_orders where team_id = $1", [teamId])).rowCount).toBe(
      0,
    );
  });
});

test("a row that a deletion clears in its own table gets a version of its own, so that no event hides it", async () => {
  const { api, teamId, site } = await arrange();
  const { version: since } = await api.listSampleSites({ teamId });

  await api.applyCollectionChanges({
    teamId,
    changes: [
      { collection: "sample-sites", type: "create", values: { title: "Pier", nearId: site.id } },
      { collection: "sample-sites", type: "delete", id: site.id },
    ],
  });

  // Clients take an event of two writes for complete if the version has risen by two.
  expect(await api.listSampleSites({ teamId })).toMatchObject({
    items: [{ nearId: null, version: since + 2 }],
    version: since + 3,
  });
});

test("a parent takes its children along to any depth, but not one that has moved", async () => {
  const { addOrder, api, teamId, viewer } = await arrange();
  const [{ id: orderId }, other] = [await addOrder(), await addOrder()];
  const item = await api.createSampleItem({ teamId, orderId, title: "Goes" });
  const moved = await api.createSampleItem({ teamId, orderId, title: "Moves" });
  const part = await api.createSamplePart({ teamId, itemId: item.id, title: "Goes" });
  await api.createSamplePart({ teamId, title: "Loose" });
  await api.updateSampleItem({ teamId, id: moved.id, orderId: other.id });
  await viewer.socket.connect();

  await api.deleteSampleOrder({ teamId, id: orderId });

  const { epoch, version, items } = await api.listSampleParts({ teamId });
  await expect(viewer.socket).toReceiveEvent("sample-parts.changed", { version, epoch });
  await expect(viewer.socket).toReceiveEvent("sample-items.changed", { version: 4 });
  expect(items).toMatchObject([{ title: "Loose" }]);
  expect((await api.listSamplePartChanges({ teamId, since: 2 })).deletedIds).toEqual([part.id]);
  expect((await api.listSampleItems({ teamId })).items).toMatchObject([{ title: "Moves" }]);
});

describe("a member field", () => {
  test("takes only people of the team", async () => {
    const { addOrder, admin } = await arrange();
    const { id: stranger } = await server.addUser();

    expect((await refusalOf(addOrder({ assigneeId: stranger }))).fields).toHaveProperty("assigneeId");
    expect((await refusalOf(addOrder({ watcherIds: [admin.id, stranger] }))).fields).toHaveProperty(
      "watcherIds",
    );
    expect(await addOrder({ watcherIds: [admin.id, admin.id] })).toMatchObject({ watcherIds: [admin.id] });
  });

  test("is cleared or kept when they leave, and a kept one is not checked again", async () => {
    const { addOrder, api, teamId, admin, owner, viewer } = await arrange();
    const { id, version } = await addOrder({
      assigneeId: admin.id,
      authorId: admin.id,
      watcherIds: [admin.id, owner.id],
    });
    await Promise.all([viewer.socket.connect(), admin.socket.connect()]);

    await owner.api.removeTeamMember({ teamId, userId: admin.id });

    await expect(viewer.socket).toReceiveEvent("sample-orders.changed", { version: version + 2 });
    await expect(admin.socket).not.toReceiveEvent("sample-orders.changed");
    expect(await api.updateSampleOrder({ teamId, id, title: "New", authorId: admin.id })).toMatchObject({
      assigneeId: null,
      authorId: admin.id,
      watcherIds: [owner.id],
    });
  });
});

test("SQL is announced by one call, in a transaction or after it", async () => {
  const { addOrder, teamId, viewer } = await arrange();
  const { version } = await addOrder();
  const { platform } = server.inside();
  const grow = sql`update sample_orders set size = size + 1 where team_id = ${teamId}`;
  await viewer.socket.connect();

  await platform.db.transaction(async (tx) => {
    await announceChanges(platform, teamId, { tx });
    await tx.savepoint(() => tx.execute(grow));
  });
  await expect(viewer.socket).toReceiveEvent("sample-orders.changed", { version: version + 1 });
  await expect(viewer.socket).not.toReceiveEvent("sample-sites.changed");

  await platform.db.execute(grow);
  await announceChanges(platform, teamId);
  await expect(viewer.socket).toReceiveEvent("sample-orders.changed", { version: version + 2 });
});

test("a column that is no field reaches no client, and no client can set it", async () => {
  const { addOrder, api, teamId } = await arrange();
  const { id } = await addOrder();
  await server.db.query("update sample_orders set billing_id = 'secret' where id = $1", [id]);

  await api.applyCollectionChanges({
    teamId,
    changes: [{ collection: "sample-orders", type: "update", id, values: { size: 2, billingId: "mine" } }],
  });

  expect((await server.db.query("select billing_id from sample_orders where id = $1", [id])).rows).toEqual([
    { billing_id: "secret" },
  ]);
  expect(JSON.stringify(await server.inside().orders.update(teamId, id, { size: 3 }))).not.toContain(
    "secret",
  );
});
