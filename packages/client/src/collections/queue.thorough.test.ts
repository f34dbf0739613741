import { randomUUID } from "node:crypto";
import { noSuchRoute } from "@repo/models";
import { setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { cards, cardsContract, openTab } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: cardsContract });
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const refusal = (status, code, message = "No") => Response.json({ code, message, requestId: "" }, { status });
const minutes = (count) => vi.advanceTimersByTimeAsync(count * 60_000);

/** A tab with two teams. `fail` gets each request's title, if it has one, and may answer in the API's place. */
function setUp(fail, options) {
  const stored = [];
  async function fetch(_, { body }) {
    const { title } = JSON.parse(body ?? "{}");
    const failure = await fail(title);
    if (failure) return failure;
    if (title) return Response.json({ version: stored.push(title) });
    const lists = { items: [], deletedIds: [], mutationIds: [] };
    return Response.json({
      ...lists,
      nextCursor: null,
      version: 0,
      epoch: "mock",
      hasMore: false,
      mustReload: false,
    });
  }
  const tab = openTab(mocks, { fetch, ...options });
  const other = tab.collections.open(cards, { teamId: randomUUID() });

  function queueThree() {
    tab.live.create({ title: "Bad" });
    tab.live.create({ title: "Same team" });
    other.create({ title: "Other team" });
  }
  return { ...tab, stored, queueThree, first: () => tab.collections.queue.get()[0] };
}

test.for([
  ["times out", () => new Promise(() => {})],
  ["is always unavailable", () => refusal(503, "UNAVAILABLE")],
  ["loses its connection", () => Promise.reject(new TypeError("Reset"))],
])("a change that %s lets other teams by, is shown as stuck, and is handed back", async ([, fail]) => {
  let isMended = false;
  const { stored, queueThree, first, collections } = setUp((title) => title === "Bad" && !isMended && fail());

  queueThree();
  await minutes(0.5);
  expect(stored).toEqual(["Other team"]);
  expect(first()).toMatchObject({ stuckSince: expect.any(String), failure: null });

  await minutes(6);
  expect(stored).toEqual(["Other team", "Same team"]);
  expect(first().failure.message).toContain("could not save this");

  isMended = true;
  collections.retry(first().mutationId);
  expect(first().stuckSince).toBeUndefined();
  await minutes(0.1);
  expect(stored).toContain("Bad");
});

test.for([
  ["an outage", () => refusal(503, "UNAVAILABLE")],
  ["a proxy's 403", () => new Response("<h1>Forbidden</h1>", { status: 403 })],
  ["a proxy's 404", () => Response.json({ error: "No such app" }, { status: 404 })],
  ["a Wi-Fi's sign-in page", () => new Response("<h1>Sign in</h1>")],
])("through %s, all stay pending and keep one order", async ([, fail]) => {
  let isOver = false;
  const { stored, queueThree, collections, live } = setUp(() => !isOver && fail());

  queueThree();
  await minutes(60);
  expect(collections.queue.get().map(({ failure, stuckSince }) => failure ?? stuckSince)).toEqual(
    Array(3).fill(undefined),
  );
  expect(live.state.get().items).toHaveLength(2);

  isOver = true;
  await minutes(0.5);
  expect(stored).toEqual(["Bad", "Same team", "Other team"]);
});

test.for([
  ["an older API has no route", () => refusal(404, "NOT_FOUND", noSuchRoute)],
  [
    "an API has no route, and says so in Spanish",
    () =>
      Response.json(
        { code: "NOT_FOUND", message: "No existe.", missing: "route", requestId: "" },
        { status: 404 },
      ),
  ],
  ["an older API has only other methods", () => refusal(405, "METHOD_NOT_ALLOWED")],
  ["a firewall has a rule", () => new Response("Blocked", { status: 403 })],
])("a change for which %s stays pending, until its author gives it up", async ([, fail]) => {
  const { stored, queueThree, first, collections } = setUp((title) => title === "Bad" && fail());

  queueThree();
  await minutes(60);
  expect([stored, first().failure]).toEqual([["Other team"], null]);

  collections.giveUp(first().mutationId);
  await minutes(0.1);
  expect([stored, first().failure]).toEqual([["Other team", "Same team"], expect.any(Object)]);
});

test("what a full storage cannot keep is known, and is kept in order once there is room", () => {
  const storage = createMemoryStorage();
  const { setItem } = storage;
  let room = 600;
  storage.setItem = (key, text) => {
    if (text.length > room) throw new DOMException("Full", "QuotaExceededError");
    setItem(key, text);
  };
  const { live, collections } = setUp(() => {}, { storage, isOffline: true });
  live.create({ title: "Kept" });
  expect(collections.isKept()).toBe(true);

  room = storage.getItem(storage.key(0)).length;
  live.update(live.create({ title: "Too long by now" }), { size: 2 });
  expect([collections.isKept(), storage.length, live.state.get().items.length]).toEqual([false, 1, 2]);

  room = 600;
  collections.refresh();
  expect([collections.isKept(), storage.length]).toEqual([true, 3]);
});

describe("a long queue", () => {
  /** Creates and changes so many cards in one go, and counts what that and sending them costs. */
  async function count(length) {
    const storage = createMemoryStorage();
    const reads = vi.spyOn(storage, "getItem");
    const { live, stored, collections } = setUp(() => {}, { storage });
    let rowsTold = 0;
    live.state.subscribe(({ items }) => {
      rowsTold += items.length;
    });

    for (let index = 0; index < length; index++)
      live.update(live.create({ title: "New" }), { title: `${index}` });
    const whileQueuing = rowsTold;
    expect(live.state.get().items).toHaveLength(length);
    await vi.advanceTimersByTimeAsync(0);

    expect(stored.filter((title) => title !== "New")).toEqual(
      Array.from({ length }, (_, index) => `${index}`),
    );
    expect([collections.queue.get(), storage.length]).toEqual([[], 0]);
    return { reads: reads.mock.calls.length, rowsTold: whileQueuing };
  }

  test("costs no more for its last entry than for its first", async () => {
    const [few, many] = [await count(100), await count(400)];

    expect(many.reads).toBeLessThan(4 * few.reads);
    expect(many.rowsTold).toBeLessThan(4 * few.rowsTold);
  });

  test("follows another tab's entries, with an event or without", () => {
    vi.stubGlobal("window", new EventTarget());
    const storage = createMemoryStorage();
    const [one, other] = [1, 2].map(() => setUp(() => {}, { storage, isOffline: true }));
    for (let index = 0; index < 200; index++) one.live.create({ title: "First tab" });

    other.live.create({ title: "Second tab" });
    window.dispatchEvent(Object.assign(new Event("storage"), { key: storage.key(0) }));

    for (const { live } of [one, other]) {
      expect(live.state.get().items.map(({ title }) => title)).toEqual([
        ...Array(200).fill("First tab"),
        "Second tab",
      ]);
    }
  });
});
