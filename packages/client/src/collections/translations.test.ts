import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { createTranslator, english, messageKey, wordingOf } from "@repo/models/language";
import { setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { expect, test } from "vitest";
import { createIndexedDbUploads } from "./indexed-db.ts";
import { mockOrders, openOrders, ordersContract } from "./orders.testing.ts";
import { userId } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: ordersContract });
const spanish = createTranslator("es", {
  [messageKey("This is too large to send.")]: "Es demasiado grande.",
});
const en = { message: "Taken", fields: { title: ["Taken"] } };
const es = { message: "En uso", fields: { title: ["En uso"] } };
const refusal = { ...en, translations: { en, es } };

async function setUp(options) {
  mockOrders(mocks);
  const device = { storage: createMemoryStorage(), uploadStorage: createIndexedDbUploads(randomUUID()) };
  const tab = await openOrders(mocks, { ...device, ...options });

  async function reload() {
    tab.collections.stop();
    return (await openOrders(mocks, device)).collections;
  }
  return { ...tab, device, reload };
}

const wordsOf = ({ problems }, t) => problems.get().map(({ failure }) => wordingOf(t, failure));

test("a refused change has its words in every language after a reload", async () => {
  const { orders, settled, reload } = await setUp();
  mocks.http.route("createSampleOrder").fail("CONFLICT", refusal);

  orders.create({ title: "Gutter" });
  await settled();
  const collections = await reload();

  expect([wordsOf(collections, english), wordsOf(collections, spanish)]).toEqual([[en], [es]]);
});

test("so has each of several that were refused in one answer", async () => {
  const { orders, setOffline, settled, reload } = await setUp();
  const outcome = { refusal: { code: "CONFLICT", requestId: "1", ...refusal } };
  mocks.http.route("applyCollectionMutations").reply({ outcomes: [outcome, outcome] });

  setOffline(true);
  for (const title of ["Gutter", "Door"]) orders.create({ title });
  setOffline(false);
  await settled();

  expect(wordsOf(await reload(), spanish)).toEqual([es, es]);
});

test("one that was stored without translations keeps its own words", async () => {
  const { orders, settled, reload } = await setUp();
  mocks.http.route("createSampleOrder").fail("CONFLICT", en);

  orders.create({ title: "Gutter" });
  await settled();

  expect(wordsOf(await reload(), spanish)).toEqual([en]);
});

test("a proxy's refusal is put into words that the catalog has", async () => {
  const { orders, settled, reload } = await setUp({
    fetch: async (url, init) => (init.body ? new Response("Too large", { status: 413 }) : fetch(url, init)),
  });

  orders.create({ title: "Gutter" });
  await settled();

  expect(wordsOf(await reload(), spanish)).toEqual([{ message: "Es demasiado grande." }]);
});

test("a refused upload has its words in every language after a reload", async () => {
  const { orders, device, reload } = await setUp();
  mocks.http.route("uploadCollectionFile").fail("CONFLICT", refusal);

  const { id } = orders.addFile(new File(["pixels"], "a.png"));
  await expect
    .poll(() => device.uploadStorage.list(userId))
    .toMatchObject([{ failure: { code: "CONFLICT" } }]);
  const { uploads } = await reload();

  await expect.poll(() => uploads.find(id)).toBeDefined();
  expect(wordingOf(spanish, uploads.find(id).failure).message).toBe(es.message);
});
