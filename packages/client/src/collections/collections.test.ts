import { mockCollection, setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cards, cardsContract, openTab, teamId, userId } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: cardsContract });
const { http, socket } = mocks;

async function setUp(options) {
  const server = mockCollection(mocks, cards, [{ title: "A" }, { title: "B" }]);
  const tab = openTab(mocks, options);
  await tab.live.settled();
  return { ...tab, server, a: server.rows()[0], b: server.rows()[1], state: tab.live.state.get };
}

const event = (since, changes) => ({
  teamId,
  since,
  version: since + 1,
  epoch: "mock",
  items: [],
  deletedIds: [],
  mutationIds: [],
  ...changes,
});

describe("events", () => {
  test("are applied in order, however they come, and leave the other rows' objects alone", async () => {
    const tab = await setUp();
    const { a, state, frames, requests } = tab;
    const kept = state().items[1];
    await tab.socket.connect();

    for (const since of [3, 2, 3, 2])
      socket.push("sample-cards.changed", event(since, { items: [{ ...a, votes: since }] }));
    socket.push("sample-cards.changed", event(4, { teamId: userId, deletedIds: [a.id] }));

    expect(frames).toEqual(["A:0,B:0", "A:3,B:0"]);
    expect(state().items[1]).toBe(kept);
    expect(requests).not.toContain("GET changes");
  });

  test("that were missed are fetched, after a gap and by the check of the heads", async () => {
    const { server, a, b, frames, requests, ...tab } = await setUp();
    server.remove(b.id);
    await tab.socket.connect();
    await expect.poll(() => frames.at(-1)).toBe("A:0");

    socket.drop();
    server.update(a.id, { votes: 1 });
    socket.restore();
    http.route("listCollectionHeads").fail("UNAVAILABLE", { retryAfter: 60 });
    await tab.socket.connect();
    server.create({ title: "C" });

    await expect.poll(() => frames.at(-1)).toBe("A:1,C:0");
    expect(requests.filter((request) => request === "GET sample-cards")).toHaveLength(1);
  });
});

describe("a pending change", () => {
  test("shows at once, offline, under other people's, and then takes effect once", async () => {
    const { server, a, b, live, state, frames, setOffline, ...tab } = await setUp();
    await tab.socket.connect();
    setOffline(true);

    live.apply("vote", a.id);
    const id = live.create({ title: " C " });
    live.apply("vote", id);
    live.remove(b.id);
    server.update(a.id, { votes: 10 });
    expect([...state().pendingIds]).toEqual([a.id, id, b.id]);
    const before = [...frames];
    setOffline(false);

    expect((await live.settled()).items).toEqual(server.rows());
    expect(frames).toEqual(before);
    expect(frames.at(-1)).toBe("A:11,C:1");
  });

  test("stays on show between its answer and the fetch that replaces a lost event", async () => {
    const { a, live, frames, requests } = await setUp();

    live.apply("vote", a.id);
    await live.settled();

    expect(frames).toEqual(["A:0,B:0", "A:1,B:0"]);
    expect(requests.slice(1)).toEqual(["POST vote", "GET changes"]);
  });

  test("does not show twice after a reload, if it was stored and its answer lost", async () => {
    const storage = createMemoryStorage();
    const { a, live, collections } = await setUp({ storage });
    live.apply("vote", a.id);
    const entry = [storage.key(0), storage.getItem(storage.key(0))];
    await live.settled();
    collections.stop();
    storage.setItem(...entry);
    http.route("voteSampleCard").fail("UNAVAILABLE", { retryAfter: 60 });

    const reloaded = openTab(mocks, { storage });
    await reloaded.live.settled();

    expect([reloaded.frames, storage.length]).toEqual([["A:1,B:0"], 0]);
  });

  test("does not flicker in a tab that hears of it later than the one that sent it", async () => {
    vi.stubGlobal("window", new EventTarget());
    const storage = createMemoryStorage();
    const { a, live } = await setUp({ storage });
    const other = openTab(mocks, { storage });
    await other.live.settled();

    live.apply("vote", a.id);
    window.dispatchEvent(new Event("storage"));
    await live.settled();
    window.dispatchEvent(new Event("storage"));
    await other.live.settled();

    expect(other.frames).toEqual(["A:0,B:0", "A:1,B:0"]);
  });

  test("has only the fields that changed since the edit began", async () => {
    const { server, a, live, collections, ...tab } = await setUp();
    await tab.socket.connect();
    server.update(a.id, { title: "Theirs" });

    live.update(a.id, { title: "A ", size: 2 }, a);
    live.update(a.id, { size: 2, title: undefined });

    expect(collections.queue.get().map(({ values }) => values)).toEqual([{ size: 2 }]);
    expect(() => live.update(a.id, { title: "" })).toThrow("title: Must not be empty");
    expect((await live.settled()).find(a.id)).toMatchObject({ title: "Theirs", size: 2 });
  });

  test("is sent by whichever tab is open, with its collection or without", async () => {
    const storage = createMemoryStorage();
    const { server, a, live, collections, setOffline } = await setUp({ storage });
    setOffline(true);
    live.apply("vote", a.id);
    collections.stop();

    expect(openTab(mocks, { storage, userId: teamId, isOffline: true }).collections.queue.get()).toEqual([]);
    openTab(mocks, { storage }).live.close();

    await expect.poll(() => [server.rows()[0].votes, storage.length]).toEqual([1, 0]);
  });

  test("of format 1 opens", async () => {
    const server = mockCollection(mocks, cards);
    const storage = createMemoryStorage();
    // Never change this text: it is in people's browsers.
    const format1 = `{"format":1,"mutationId":"${userId}","collection":"sample-cards","teamId":"${teamId}","rowId":"${teamId}","type":"create","values":{"title":"Old"},"queuedAt":"${new Date().toISOString()}","position":1,"failure":null}`;
    storage.setItem(`collection-outbox:${userId}:${userId}`, format1);

    await openTab(mocks, { storage }).live.settled();

    expect(server.rows()).toMatchObject([{ id: teamId, title: "Old" }]);
  });
});

describe("a refused change", () => {
  test("is rolled back and handed over, lets the next go on, and can be retried or discarded", async () => {
    const { server, a, b, live, collections, frames } = await setUp();
    for (const _ of [a, b]) http.route("voteSampleCard").fail("FORBIDDEN", { message: "No", once: true });

    const attempts = [];
    const { fetch } = globalThis;
    vi.spyOn(globalThis, "fetch").mockImplementation((url, init) => {
      if (init.body && url.includes(cards.name)) attempts.push(JSON.parse(init.body).mutationAttempt);
      return fetch(url, init);
    });

    for (const { id } of [a, b]) live.apply("vote", id);
    live.update(b.id, { title: "Renamed" });
    const { refused } = await live.settled();

    expect(refused).toMatchObject(
      [a, b].map(({ id }) => ({
        rowId: id,
        namedChange: "vote",
        failure: { code: "FORBIDDEN", message: "No" },
      })),
    );
    expect(frames.at(-1)).toBe("A:0,Renamed:0");
    collections.discard(refused[1].mutationId);
    collections.retry(refused[0].mutationId);
    expect(await live.settled()).toMatchObject({ refused: [], items: server.rows() });
    expect(frames.at(-1)).toBe("A:1,Renamed:0");
    expect(attempts).toEqual([1, 1, 1, 2]);
  });

  test("is one that waited so long that the server might not know a repeat", async () => {
    const { a, live, requests, setOffline } = await setUp();
    setOffline(true);
    live.apply("vote", a.id);
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 28 * 24 * 3600_000);
    onTestFinished(() => clock.mockRestore());

    setOffline(false);

    expect((await live.settled()).refused[0].failure.message).toContain("more than 28 days");
    expect(requests).not.toContain("POST vote");
  });
});

test("another epoch loads everything again, even at the same version", async () => {
  const { a, frames, ...tab } = await setUp();
  const none = { items: [], deletedIds: [], mutationIds: [], version: 2, hasMore: false };
  const head = { version: 2, epoch: "restored" };
  http
    .route("listCollectionHeads")
    .reply({ items: [{ collection: cards.name, scopeId: teamId, ...head }], nextCursor: null });
  http.route("listSampleCardChanges").reply({ ...none, mustReload: true });
  http.route("listSampleCards").reply({ items: [a], nextCursor: null, ...head });

  await tab.socket.connect();

  await expect.poll(() => frames).toEqual(["A:0,B:0", "A:0"]);
});
