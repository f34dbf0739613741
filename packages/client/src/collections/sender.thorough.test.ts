import { limits, noSuchRoute } from "@repo/models";
import { setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { mockOrders, openOrders, ordersContract, titlesOf } from "./orders.testing.ts";
import { together } from "./together.ts";

const mocks = setupMocks({ contract: ordersContract });
const { http } = mocks;
const numbers = (length) => Array.from({ length }, (_, index) => `${index}`);
const storedTitles = (server) =>
  server.orders
    .rows()
    .slice(1)
    .map(({ title }) => title);

describe("many changes", () => {
  /** An API that takes `atMost` of each request's mutations, and refuses the title "Bad". */
  function takeSeveral(atMost = Infinity) {
    const taken = [];
    const { calls } = http.route("applyCollectionMutations").reply(({ body }) => ({
      outcomes: body.mutations.slice(0, atMost).map(({ changes: [{ values }] }) => {
        taken.push(values.title);
        return {
          refusal: values.title === "Bad" ? { code: "FORBIDDEN", message: "No", requestId: "" } : null,
        };
      }),
    }));
    return { taken, calls };
  }

  async function send(titles, options) {
    mockOrders(mocks);
    const tab = await openOrders(mocks, options);
    for (const title of titles) tab.orders.create({ title });
    await tab.settled();
    return tab;
  }

  test("go in a few requests of the usual size, in order, each with its own outcome", async () => {
    const { taken, calls } = takeSeveral();
    const titles = numbers(1200).with(700, "Bad");

    const { collections } = await send(titles);

    expect(taken).toEqual(titles);
    expect(calls.length).toBeLessThan(10);
    for (const { body } of calls) expect(JSON.stringify(body).length).toBeLessThan(1.1 * limits.payloadBytes);
    expect(collections.queue.get()).toMatchObject([
      { values: { title: "Bad" }, failure: { code: "FORBIDDEN" } },
    ]);
  });

  test("are not offered over and over to an API that takes few at a time", async () => {
    const { taken, calls } = takeSeveral(10);

    await send(numbers(400));

    expect(taken).toEqual(numbers(400));
    expect(calls.flatMap(({ body }) => body.mutations).length).toBeLessThan(3 * 400);
  });

  test("cost no more for the last than for the first", async () => {
    async function count(length) {
      takeSeveral();
      const storage = createMemoryStorage();
      const spies = ["getItem", "setItem", "key"].map((method) => vi.spyOn(storage, method));
      await send(numbers(length), { storage });
      return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
    }

    const [few, some, many] = [await count(200), await count(600), await count(1000)];

    expect(many - some).toBeLessThan(1.2 * (some - few));
  });

  test("keep their ids and order when an answer is lost", async () => {
    const server = mockOrders(mocks);
    const lost = http.route("applyCollectionMutations").networkError({ once: true });
    const { orders, collections, settled } = await openOrders(mocks);

    for (const title of numbers(3)) orders.create({ title });
    const queued = collections.queue.get().map(({ mutationId }) => ({ mutationId, mutationAttempt: 1 }));
    await settled();

    expect(lost.calls[0].body.mutations).toMatchObject(queued);
    expect(storedTitles(server)).toEqual(numbers(3));
  });
});

describe("with an API from before batches", () => {
  async function setUp() {
    const server = mockOrders(mocks);
    for (const route of ["applyCollectionMutations", "applyCollectionChanges"])
      http.route(route).fail("NOT_FOUND", { message: noSuchRoute });
    return { server, id: server.orders.rows()[0].id, ...(await openOrders(mocks)) };
  }

  test("plain changes go one by one, and it is seldom asked again", async () => {
    const { server, orders, requests, settled } = await setUp();

    for (const title of numbers(30)) orders.create({ title });
    await settled();

    expect(storedTitles(server)).toEqual(numbers(30));
    expect(requests.filter((request) => request === "POST collection-mutations")).toHaveLength(2);
  });

  test.for([
    ["a change that expects a value", ({ orders, id }) => orders.update(id, { title: "Mine" })],
    ["a batch", ({ orders, id }) => together(() => [1, 2].map((rank) => orders.update(id, { rank })))],
  ])("%s stays pending, with all behind it, until the API is back", async ([, change]) => {
    const { server, collections, orders, requests, ...tab } = await setUp();
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());

    change({ orders, id: tab.id });
    orders.create({ title: "Behind" });
    for (const minutes of [1, 60]) {
      vi.setSystemTime(Date.now() + minutes * 60_000);
      const tries = requests.length;
      await vi.waitFor(() => {
        collections.refresh();
        expect(requests.slice(tries).filter((one) => one.startsWith("POST")).length).toBeGreaterThan(2);
      }, 5000);
    }

    expect(collections.queue.get()).toMatchObject([{ failure: null }, { failure: null }]);
    expect(server.orders.rows()).toMatchObject([{ version: 1 }]);
    http.route("applyCollectionMutations").reply({ outcomes: [] });
    http.route("applyCollectionChanges").reply({ ids: [] });
    collections.refresh();
    await tab.settled();
    expect([collections.queue.get(), titlesOf(orders).at(-1)]).toEqual([[], "Behind"]);
  });
});

describe("a tab that reads only format 1", () => {
  const formatsIn = (storage) =>
    numbers(storage.length)
      .map((index) => JSON.parse(storage.getItem(storage.key(Number(index)))))
      .sort((a, b) => a.position - b.position)
      .map(({ format }) => format);

  async function setUp() {
    const storage = createMemoryStorage();
    const server = mockOrders(mocks);
    const tabs = [await openOrders(mocks, { storage }), await openOrders(mocks, { storage })];
    for (const tab of tabs) tab.setOffline(true);
    return { server, storage, tabs, id: server.orders.rows()[0].id };
  }

  test.for([
    ["`expected`", (orders, id) => orders.update(id, { title: "Mine" })],
    ["a batch", (orders, id) => together(() => [2, 3].map((rank) => orders.update(id, { rank })))],
    ["a file", (orders) => orders.create({ title: "New", photos: [orders.addFile(new Blob(["x"]))] })],
  ])("is left neither an entry with %s, nor any behind it", async ([, change]) => {
    const { storage, tabs, id } = await setUp();

    tabs[0].orders.update(id, { rank: 1 });
    change(tabs[0].orders, id);
    for (const { orders } of tabs) orders.create({ title: "Plain" });

    expect(formatsIn(storage)).toEqual([1, 2, 2, 2]);
  });

  test("is left plain changes again once none of those is pending", async () => {
    const { server, storage, tabs, id } = await setUp();
    const [{ orders, setOffline, settled }] = tabs;
    server.orders.update(id, { title: "Theirs" });
    orders.update(id, { title: "Refused" });
    setOffline(false);
    await settled();

    orders.create({ title: "Plain" });

    expect(formatsIn(storage)).toEqual([2, 1]);
    await settled();
  });
});
