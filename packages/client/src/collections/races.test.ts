import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { mockCollection, Refusal, setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { expect, test, vi } from "vitest";
import { createIndexedDbCache } from "./indexed-db.ts";
import { cards, cardsContract, openTab, teamId, userId } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: cardsContract });
const { http, socket } = mocks;

/** Holds back the next answer of a route, until `release` is called. */
function hold(route, answer) {
  const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  http.route(route).reply(
    () => {
      asked.resolve();
      return released.promise.then(answer);
    },
    { once: true },
  );
  return { asked: asked.promise, release: released.resolve };
}

/** Resolves once the tab has had the answer to a check of the heads: a second check waits for that. */
async function checkHeads({ collections }, items) {
  const first = hold("listCollectionHeads", () => ({ items, nextCursor: null }));
  collections.refresh();
  await first.asked;
  const second = hold("listCollectionHeads", () => ({ items, nextCursor: null }));
  collections.refresh();
  first.release();
  await second.asked;
}

test("rows that were on their way when the team was lost do not stay", async () => {
  const server = mockCollection(mocks, cards, [{ title: "A" }]);
  http.route("listSampleCardChanges").fail("NOT_FOUND");
  const load = hold("listSampleCards", () => ({
    items: server.rows(),
    nextCursor: null,
    version: 1,
    epoch: "mock",
  }));
  const tab = openTab(mocks);
  await load.asked;

  await checkHeads(tab, []);
  load.release();

  await expect.poll(tab.live.state.get).toMatchObject({ status: "failed", items: [] });
});

test("a refusal that was on its way when the team was joined again does not stay", async () => {
  mockCollection(mocks, cards, [{ title: "A" }]);
  const tab = openTab(mocks);
  await tab.live.settled();
  const changes = hold("listSampleCardChanges", () => Promise.reject(new Refusal("NOT_FOUND")));
  tab.live.refresh();
  await changes.asked;

  await checkHeads(tab, [{ collection: cards.name, scopeId: teamId, version: 1, epoch: "mock" }]);
  changes.release();

  await expect.poll(() => tab.frames).toEqual(["A:0", "", "A:0"]);
});

test.for(["before", "after"])(
  "a closed tab's vote is not laid over a cache that has it, if its event comes %s its entry",
  async (order) => {
    vi.stubGlobal("window", new EventTarget());
    const device = { storage: createMemoryStorage(), cache: createIndexedDbCache(randomUUID()) };
    const [card] = mockCollection(mocks, cards, [{ title: "A" }]).rows();
    const elsewhere = createMemoryStorage();
    const author = openTab(mocks, { storage: elsewhere, isOffline: true });
    author.live.apply("vote", card.id);
    author.collections.stop();
    const witness = openTab(mocks, device);
    await witness.socket.connect();
    await witness.live.settled();

    const showEntry = () => device.storage.setItem(elsewhere.key(0), elsewhere.getItem(elsewhere.key(0)));
    if (order === "after") showEntry();
    socket.push("sample-cards.changed", {
      ...{ teamId, since: 1, version: 2, epoch: "mock", items: [{ ...card, votes: 1 }], deletedIds: [] },
      mutationIds: author.collections.queue.get().map((change) => change.mutationId),
    });
    if (order === "before") {
      showEntry();
      window.dispatchEvent(new Event("storage"));
    }
    witness.collections.stop();
    await expect.poll(() => device.cache.read([userId, teamId, cards.name])).toMatchObject({ version: 2 });

    const { frames } = openTab(mocks, { ...device, isOffline: true });
    await expect.poll(() => frames).toEqual(["A:1"]);
  },
);

test("a first load asks about another tab's vote, which it has not been told of yet", async () => {
  const server = mockCollection(mocks, cards, [{ title: "A" }]);
  const [storage, elsewhere] = [createMemoryStorage(), createMemoryStorage()];
  const author = openTab(mocks, { storage: elsewhere });
  await author.live.settled();
  const load = hold("listSampleCards", () => ({
    items: server.rows(),
    nextCursor: null,
    version: 2,
    epoch: "mock",
  }));
  const tab = openTab(mocks, { storage });
  await load.asked;

  author.live.apply("vote", server.rows()[0].id);
  storage.setItem(elsewhere.key(0), elsewhere.getItem(elsewhere.key(0)));
  await author.live.settled();
  load.release();
  await expect.poll(() => tab.live.state.get().status).toBe("ready");
  tab.collections.refresh();
  await tab.live.settled();

  expect(tab.frames).toEqual(["A:1"]);
});

test.for([
  { cachedVotes: 0, shown: ["A:0"] },
  { cachedVotes: 1, shown: ["A:1"] },
])(
  "a vote that another tab settles while the cache is read does not flash over $cachedVotes cached",
  async ({ cachedVotes, shown }) => {
    const device = { storage: createMemoryStorage(), cache: createIndexedDbCache(randomUUID()) };
    const [card] = mockCollection(mocks, cards, [{ title: "A", votes: cachedVotes }]).rows();
    const author = openTab(mocks, device);
    await author.live.settled();
    await expect.poll(() => device.cache.read([userId, teamId, cards.name])).toBeDefined();
    author.setOffline(true);
    author.live.apply("vote", card.id);
    author.collections.stop();

    const { storage, cache } = device;
    const read = (key) => cache.read(key).finally(() => storage.removeItem(storage.key(0)));
    const { frames } = openTab(mocks, { storage, cache: { ...cache, read }, isOffline: true });

    await expect.poll(() => frames).not.toEqual([]);
    expect(frames).toEqual(shown);
  },
);
