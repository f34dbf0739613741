import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { mockCollection, setupMocks } from "@repo/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { createIndexedDbCache } from "./indexed-db.ts";
import { cards, cardsContract, openTab, teamId, userId } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: cardsContract });
const { http } = mocks;
const key = [userId, teamId, cards.name];

async function visitOnce() {
  const cache = createIndexedDbCache(randomUUID());
  const server = mockCollection(mocks, cards, [{ title: "A" }, { title: "B" }]);
  const tab = openTab(mocks, { cache });
  await tab.live.settled();
  await expect.poll(() => cache.read(key)).toMatchObject({ version: 2 });
  return { ...tab, cache, server };
}

test("a second visit opens offline, and then fetches only the changes", async () => {
  const { cache, server, collections, ...first } = await visitOnce();
  await first.socket.connect();
  const [a, b] = server.rows();
  server.update(a.id, { votes: 1 });
  await expect.poll(() => cache.read(key)).toMatchObject({ version: 3 });
  first.socket.disconnect();
  collections.stop();
  server.remove(b.id);

  const { frames, requests, setOffline, live } = openTab(mocks, { cache, isOffline: true });
  await expect.poll(() => frames).toEqual(["A:1,B:0"]);
  setOffline(false);

  expect((await live.settled()).items).toEqual(server.rows());
  expect(requests).not.toContain("GET sample-cards");
  await expect.poll(() => cache.read(key)).toMatchObject({ items: server.rows(), version: 4 });
});

test.for([
  ["show with the defaults of newer fields, until they have loaded again", "Stale", ["Stale:0", "A:0,B:0"]],
  ["are not used if they cannot be read", 7, ["A:0,B:0"]],
])("rows that were cached under another declaration %s", async ([, title, shown]) => {
  const { cache } = await visitOnce();
  const cached = await cache.read(key);
  const { votes: _, ...older } = cached.items[0];
  await cache.replace(key, { ...cached, fingerprint: "older", items: [{ ...older, title }] });

  const { frames, live } = openTab(mocks, { cache });
  await live.settled();

  expect(frames).toEqual(shown);
  await expect.poll(() => cache.read(key)).toEqual(cached);
});

test("a slower tab neither takes the cache back nor leaves a hole in it", async () => {
  const { cache } = await visitOnce();
  const cached = await cache.read(key);
  const wipe = { ...cached, items: [], deletedIds: cached.items.map(({ id }) => id) };

  await cache.replace(key, { ...wipe, version: 1 });
  await cache.advance(key, 1, wipe);
  await cache.advance(key, 3, { ...wipe, version: 4 });
  await cache.advance(key, 2, { ...wipe, version: 3, epoch: "other" });

  expect(await cache.read(key)).toEqual(cached);
});

test.for([
  [
    "the team is lost",
    ({ collections }) => {
      http.route("listCollectionHeads").reply({ items: [], nextCursor: null });
      http.route("listSampleCardChanges").fail("NOT_FOUND");
      collections.refresh();
    },
  ],
  [
    "a change is answered with 401",
    ({ live }) => {
      http.route("deleteSampleCard").fail("UNAUTHORIZED");
      live.remove(live.state.get().items[0].id);
    },
  ],
  [
    "the socket is signed out",
    ({ socket }) => {
      mocks.socket.endSession();
      socket.connect();
    },
  ],
])("the rows go, from the page and the cache, when %s", async ([, cause]) => {
  const tab = await visitOnce();

  cause(tab);

  await expect.poll(tab.live.state.get).toMatchObject({ status: "failed", items: [] });
  await expect.poll(() => tab.cache.read(key)).toBeUndefined();
});

test("so do those of a lost team whose collection is not open", async () => {
  const { cache, collections } = await visitOnce();
  const own = [userId, userId, "notes"];
  await cache.replace(own, await cache.read(key));

  collections.keepOnlyTeams([]);

  await expect.poll(() => cache.read(key)).toBeUndefined();
  expect((await cache.read(own)).items).toHaveLength(2);
});

test("a broken cache costs only a longer load", async () => {
  mockCollection(mocks, cards, [{ title: "A" }]);
  const refuse = () => Promise.reject(new DOMException("Forbidden", "SecurityError"));

  const { live } = openTab(mocks, {
    cache: { read: refuse, replace: refuse, advance: refuse, remove: refuse },
  });
  live.create({ title: "B" });

  expect((await live.settled()).items).toHaveLength(2);
});

test.for(["late", "only when asked again"])("offline, a cache that answers %s is used", async (when) => {
  const { cache } = await visitOnce();
  const cached = await cache.read(key);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let isWell = false;
  const read = () =>
    new Promise((resolve) => (when === "late" || isWell) && setTimeout(resolve, 4000, cached));
  const { live, frames } = openTab(mocks, { cache: { ...cache, read }, isOffline: true });
  await vi.advanceTimersByTimeAsync(3500);
  expect(live.state.get().status).toBe("failed");

  isWell = true;
  live.refresh();
  await vi.advanceTimersByTimeAsync(4500);

  expect([live.state.get().status, frames]).toEqual(["ready", ["A:0,B:0"]]);
});

test("a restore that takes the server back is noticed by its head, and takes the cache back too", async () => {
  const { cache, collections, frames } = await visitOnce();
  mockCollection(mocks, cards, [{ title: "Restored" }]);
  const none = { items: [], deletedIds: [], mutationIds: [], version: 2, hasMore: false };
  http.route("listSampleCardChanges").reply({ ...none, mustReload: true });
  const head = { collection: cards.name, scopeId: teamId, version: 1, epoch: "mock" };
  http.route("listCollectionHeads").reply({ items: [head], nextCursor: null });

  collections.refresh();

  await expect.poll(() => frames.at(-1)).toBe("Restored:0");
  await expect.poll(() => cache.read(key)).toMatchObject({ version: 1, items: [{ title: "Restored" }] });
});

test("the cached rows of a closed collection go when my view of it changes, and only then", async () => {
  const { cache, collections } = await visitOnce();
  const epochs = { same: "a_1-1", rewritten: "1-1", changed: "a_1-1", gained: "1-1", lost: "1-1" };
  const now = { same: "a_1-1", rewritten: "2-1", changed: "b_1-1", gained: "a_1-1" };
  const otherTeam = [userId, randomUUID(), "changed"];
  const keys = [...Object.keys(epochs).map((name) => [userId, teamId, name]), otherTeam];
  for (const one of keys)
    await cache.replace(one, { fingerprint: "", epoch: epochs[one[2]], version: 1, items: [] });
  const items = Object.entries(now).map(([collection, epoch]) => ({
    collection,
    scopeId: teamId,
    version: 1,
    epoch,
  }));
  http.route("listCollectionHeads").reply({ items, nextCursor: null });

  collections.refresh();

  const listKept = async () => (await Promise.all([...keys, key].map((one) => cache.read(one)))).map(Boolean);
  await expect.poll(listKept).toEqual([true, true, false, false, false, true, true]);
});
