import { randomUUID } from "node:crypto";
import { setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { describe, expect, test } from "vitest";
import { mockOrders, openOrders, ordersContract, titlesOf } from "./orders.testing.ts";
import { together } from "./together.ts";

const mocks = setupMocks({ contract: ordersContract });
const [ada, ben, cy] = [randomUUID(), randomUUID(), randomUUID()];

/** Its socket is not connected, so it does not hear of what others do. */
async function setUp(options) {
  const server = mockOrders(mocks);
  const tab = await openOrders(mocks, options);
  const problems = tab.collections.problems.get;

  async function resolve(how, ...values) {
    tab.collections[how](problems()[0].mutationId, ...values);
    tab.setOffline(false);
    await tab.settled();
    expect(tab.collections.queue.get()).toEqual([]);
    await expect.poll(() => tab.orders.state.get().items).toEqual(server.orders.rows());
  }
  return {
    ...tab,
    server,
    problems,
    resolve,
    id: server.orders.rows()[0].id,
    stored: () => server.orders.rows()[0],
  };
}

describe("a conflict", () => {
  async function meetConflict(mine, options) {
    const tab = await setUp(options);
    tab.server.orders.update(tab.id, { title: "Theirs" });
    tab.orders.update(tab.id, { title: "Mine", ...mine });
    await tab.settled();
    tab.orders.refresh();
    await expect.poll(() => titlesOf(tab.orders)).toEqual(["Theirs"]);
    return tab;
  }

  test.for([
    ["keepMine", { title: "Mine", cost: 5, rank: 1 }],
    ["keepTheirs", { title: "Theirs", cost: 5, rank: 1 }],
    ["discard", { title: "Theirs", cost: 0, rank: 0 }],
  ])("overwrites nothing, and is solved by %s", async ([how, result]) => {
    const { problems, resolve, stored } = await meetConflict({ cost: 5, rank: 1 });
    expect(problems()).toMatchObject([
      {
        kind: "conflict",
        theirs: { title: "Theirs" },
        change: { values: { title: "Mine" }, row: { title: "Roof" } },
      },
    ]);
    expect(stored()).toMatchObject({ title: "Theirs", cost: 0, rank: 0 });

    await resolve(how);

    expect(stored()).toMatchObject(result);
  });

  test("is asked again if they have changed the field once more", async () => {
    const { server, id, collections, problems, settled } = await meetConflict();
    server.orders.update(id, { title: "Theirs again" });

    collections.keepMine(problems()[0].mutationId);
    await settled();

    expect(problems()).toMatchObject([{ theirs: { title: "Theirs again" } }]);
  });

  test("outlives its tab, and is solved once if two tabs try", async () => {
    const storage = createMemoryStorage();
    const { collections, problems, settled, stored } = await meetConflict({}, { storage });
    const other = await openOrders(mocks, { storage });
    const [{ mutationId }] = problems();

    other.collections.keepTheirs(mutationId);
    collections.keepMine(mutationId);
    await settled();

    expect([stored().title, storage.length]).toEqual(["Theirs", 0]);
  });

  test("is joined by my later changes to its field, and keeping mine sends the latest", async () => {
    const { server, orders, id, problems, settled, resolve, stored } = await setUp();
    server.orders.update(id, { title: "Theirs" });

    for (const title of ["One", "Two", "Three"]) orders.update(id, { title });
    await settled();
    expect(problems()).toMatchObject([{ change: { values: { title: "Three" } }, merged: { length: 3 } }]);
    await resolve("keepMine");

    expect(stored().title).toBe("Three");
  });

  test.for(["stored", "pending"])(
    "does not undo my later change to its other fields, which is %s",
    async (state) => {
      const { orders, id, settled, setOffline, resolve, stored } = await meetConflict({ cost: 5, rank: 1 });

      setOffline(state === "pending");
      orders.update(id, { cost: 7, rank: 2 });
      if (state === "stored") await settled();
      await resolve("keepMine");

      expect(stored()).toMatchObject({ title: "Mine", cost: 7, rank: 2 });
    },
  );

  test("keeps what it added to a list, when an edit from after its rollback joins it", async () => {
    const { orders, id, setOffline, resolve, stored } = await meetConflict({ crewIds: [ada] });

    setOffline(true);
    orders.update(id, { title: "Later", crewIds: [ben] });
    await resolve("keepMine");

    expect(stored()).toMatchObject({ title: "Later", crewIds: [ada, ben] });
  });

  test("ends by itself once I have seen their value and replaced it, and its other fields are saved", async () => {
    const { orders, id, problems, stored } = await meetConflict({ rank: 1 });

    orders.update(id, { title: "Agreed" });

    await expect.poll(stored).toMatchObject({ title: "Agreed", rank: 1 });
    expect(problems()).toEqual([]);
  });

  test.for([
    ["keepMine", []],
    ["keepTheirs", ["Theirs"]],
  ])("holds back a deletion, until %s", async ([how, titles]) => {
    const { server, orders, id, problems, settled, resolve } = await setUp();
    server.orders.update(id, { title: "Theirs" });

    orders.remove(id);
    await settled();
    expect(problems()).toMatchObject([{ kind: "conflict", change: { type: "delete" } }]);
    await resolve(how);

    expect(titlesOf(orders)).toEqual(titles);
  });

  test("in a batch holds back all of it, and keeping theirs sends the rest", async () => {
    const { server, orders, lines, id, settled, resolve, stored } = await setUp();
    server.orders.update(id, { title: "Theirs" });

    together(() => {
      lines.create({ title: "Tile", orderId: id });
      orders.update(id, { title: "Mine" });
    });
    await settled();
    expect(server.lines.rows()).toEqual([]);
    await resolve("keepTheirs");

    expect([stored().title, titlesOf(lines)]).toEqual(["Theirs", ["Tile"]]);
  });

  test("does not arise from an undeclared field, the same value, or a list", async () => {
    const { server, orders, id, problems, settled, stored } = await setUp();
    orders.update(id, { crewIds: [ada] });
    await settled();
    server.orders.update(id, { title: "Same", rank: 1, crewIds: [ben] });

    orders.update(id, { title: "Same", rank: 2, crewIds: [ada, cy] });
    await settled();

    expect([problems(), stored()]).toMatchObject([[], { rank: 2, crewIds: [ben, cy] }]);
  });
});

describe("a row that someone else has deleted", () => {
  test("is added again with all my edits and the lines that I gave it, but without their files", async () => {
    const { server, orders, lines, id, problems, settled, resolve, stored } = await setUp();
    server.orders.update(id, { cost: 3, photos: [server.orders.addFile(new File(["x"], "theirs.png"))] });
    orders.refresh();
    await expect.poll(() => orders.state.get().find(id).cost).toBe(3);
    server.orders.remove(id);

    orders.update(id, { title: "Mine" });
    const photo = orders.addFile(new File(["y"], "mine.png"));
    orders.update(id, { photos: [...orders.state.get().find(id).photos, photo] });
    lines.create({ title: "Tile", orderId: id });
    await settled();
    expect(problems()).toMatchObject([{ kind: "deleted" }]);
    await resolve("addAgain");

    expect(stored()).toMatchObject({ id, title: "Mine", cost: 3, photos: [{ name: "mine.png" }] });
    expect(titlesOf(lines)).toEqual(["Tile"]);
  });

  test("counts as deleted by me too, whatever I did to it before", async () => {
    const { server, orders, id, collections, settled } = await setUp();
    server.orders.remove(id);

    orders.update(id, { title: "Mine" });
    orders.remove(id);
    await settled();

    expect([collections.queue.get(), titlesOf(orders)]).toEqual([[], []]);
  });
});

describe("a refused creation", () => {
  async function refuse(goOn) {
    const tab = await setUp();
    mocks.http
      .route("createSampleOrder")
      .fail("VALIDATION_FAILED", { fields: { title: ["Taken"] }, once: true });
    goOn(tab, tab.orders.create({ title: "Taken" }));
    await tab.settled();
    return tab;
  }

  function buildOn({ orders, lines, remarks }, orderId) {
    orders.update(orderId, { cost: 5 });
    orders.apply("raise", orderId);
    remarks.create({ title: "Brass", lineId: lines.create({ title: "Hinge", orderId }) });
  }

  test.for([
    ["correct", "Door"],
    ["retry", "Taken"],
  ])("takes along all that was built on it, through %s", async ([how, title]) => {
    const { server, problems, resolve, remarks } = await refuse(buildOn);
    expect(problems()).toMatchObject([
      { kind: "creation", failure: { fields: { title: ["Taken"] } }, change: { values: { cost: 5 } } },
    ]);

    await resolve(how, { title });

    expect(server.orders.rows()[1]).toMatchObject({ title, cost: 5, rank: 1 });
    expect(titlesOf(remarks)).toEqual(["Brass"]);
  });

  test("is discarded with all that was built on it", async () => {
    const { server, resolve } = await refuse(buildOn);

    await resolve("discard");

    expect([server.orders.rows().length, server.lines.rows()]).toEqual([1, []]);
  });

  test("keeps the order of my later changes to its row", async () => {
    const { server, resolve } = await refuse(({ orders }, id) => {
      orders.apply("raise", id);
      orders.update(id, { rank: 10 });
    });

    await resolve("correct", { title: "Door" });

    expect(server.orders.rows()[1].rank).toBe(10);
  });

  test("is forgotten if I had deleted the row since", async () => {
    const { collections } = await refuse(({ orders }, id) => {
      orders.update(id, { cost: 5 });
      orders.remove(id);
    });

    expect(collections.queue.get()).toEqual([]);
  });
});

test("a correction overwrites nothing that was changed since the refused edit", async () => {
  const { server, orders, collections, problems, settled, id, stored } = await setUp();
  mocks.http.route("updateSampleOrder").fail("VALIDATION_FAILED", { once: true });
  orders.update(id, { rank: 9 });
  await settled();
  server.orders.update(id, { title: "Theirs" });

  collections.correct(problems()[0].mutationId, { rank: 1, title: "Mine" });
  await settled();

  expect(problems()).toMatchObject([{ kind: "conflict", theirs: { title: "Theirs" } }]);
  expect(stored()).toMatchObject({ title: "Theirs" });
});
