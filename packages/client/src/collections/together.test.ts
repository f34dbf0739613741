import { randomUUID } from "node:crypto";
import { collectionLimits } from "@repo/models";
import { setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { describe, expect, test } from "vitest";
import { mockOrders, openOrders, orders, ordersContract, titlesOf } from "./orders.testing.ts";
import { together } from "./together.ts";

const mocks = setupMocks({ contract: ordersContract });

async function setUp(options) {
  const server = mockOrders(mocks);
  return { server, ...(await openOrders(mocks, options)) };
}

const addOrder = (tab) =>
  together(() => {
    const orderId = tab.orders.create({ title: "Door" });
    for (const title of ["Hinge", "Lock"]) tab.lines.create({ title, orderId });
    return orderId;
  });

test("changes made together show at once, survive a reload, and are stored by one request", async () => {
  const storage = createMemoryStorage();
  const { server, ...first } = await setUp({ storage });
  first.setOffline(true);

  const orderId = addOrder(first);
  expect(titlesOf(first.orders)).toEqual(["Roof", "Door"]);
  expect(first.lines.state.get().findBy("orderId", orderId)).toHaveLength(2);
  first.collections.stop();
  const { requests, lines } = await openOrders(mocks, { storage });

  expect(requests.filter((request) => !request.startsWith("GET"))).toEqual(["POST collection-changes"]);
  expect(server.lines.rows()).toMatchObject(["Hinge", "Lock"].map((title) => ({ title, orderId })));
  expect([lines.state.get().items, storage.length]).toEqual([server.lines.rows(), 0]);
});

test("they stay on show while their events come one by one", async () => {
  const tab = await setUp();
  await tab.socket.connect();
  const counts = new Set();
  addOrder(tab);
  for (const { state } of [tab.orders, tab.lines]) state.subscribe(({ items }) => counts.add(items.length));

  await tab.settled();

  expect([...counts]).toEqual([2]);
});

test("if one is refused, all are handed back as one problem that names it", async () => {
  const { server, ...tab } = await setUp();

  together(() => {
    addOrder(tab);
    tab.lines.create({ title: "Stray", orderId: randomUUID() });
  });
  await tab.settled();

  expect([titlesOf(tab.orders), titlesOf(tab.lines), server.lines.rows()]).toEqual([["Roof"], [], []]);
  expect(tab.collections.problems.get()).toMatchObject([
    { kind: "creation", change: { values: { title: "Stray" } }, changes: { length: 4 } },
  ]);
});

test("a later change in it builds on an earlier one", async () => {
  const { server, orders, settled } = await setUp();
  const [{ id }] = server.orders.rows();

  together(() => {
    orders.update(id, { title: "Wall" });
    together(() => orders.update(id, { title: "Floor" }));
    orders.update(id, { title: "Roof", cost: 1 });
  });
  await settled();

  expect(server.orders.rows()).toMatchObject([{ title: "Roof", cost: 1 }]);
});

test("an inner one that throws leaves none of its changes in the outer one", async () => {
  const { server, orders, settled } = await setUp();

  together(() => {
    orders.create({ title: "Before" });
    const addBoth = () => ["Half", ""].map((title) => orders.create({ title }));
    expect(() => together(addBoth)).toThrow("title");
    together(() => orders.create({ title: "After" }));
  });
  await settled();

  expect(server.orders.rows().map(({ title }) => title)).toEqual(["Roof", "Before", "After"]);
});

describe("none is made, and later changes go on by themselves, if it", () => {
  test.for([
    ["throws", (tab) => tab.orders.create({ title: "" }), "title"],
    [
      "mixes teams",
      (tab) => tab.collections.open(orders, { teamId: randomUUID() }).create({ title: "Far" }),
      "one team",
    ],
    ["is async", async () => {}, "cannot wait"],
    [
      "has too many",
      (tab) =>
        Array.from({ length: collectionLimits.batchChanges }, () => tab.orders.create({ title: "More" })),
      "too many",
    ],
  ])("%s", async ([, goOn, message]) => {
    const tab = await setUp({ isOffline: true });
    const work = () => {
      tab.orders.create({ title: "First" });
      return goOn(tab);
    };

    expect(() => together(work)).toThrow(message);
    tab.orders.create({ title: "Later" });

    expect(titlesOf(tab.orders)).toEqual(["Later"]);
    expect(tab.collections.queue.get()).toMatchObject([{ format: 1, values: { title: "Later" } }]);
  });
});
