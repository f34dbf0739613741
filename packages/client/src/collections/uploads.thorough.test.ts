import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { setupMocks } from "@repo/testing";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { expect, onTestFinished, test, vi } from "vitest";
import { createIndexedDbUploads } from "./indexed-db.ts";
import { mockOrders, openOrders, ordersContract } from "./orders.testing.ts";
import { userId } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: ordersContract });
const upload = () => mocks.http.route("uploadCollectionFile");
const photo = (name = "a.png") => new File(["pixels"], name, { type: "image/png" });

async function setUp(options) {
  const device = { storage: createMemoryStorage(), uploadStorage: createIndexedDbUploads(randomUUID()) };
  const server = mockOrders(mocks);
  const tab = await openOrders(mocks, { ...device, ...options });
  const [{ id }] = server.orders.rows();
  const shown = () => tab.orders.state.get().find(id).photos;

  function attach(file) {
    const { id: fileId } = tab.orders.addFile(file);
    tab.orders.update(id, { photos: [...shown(), fileId] });
    return fileId;
  }
  const stored = () => server.orders.rows()[0].photos;
  const waiting = () => device.uploadStorage.list(userId);
  return { ...tab, uploads: tab.collections.uploads, device, server, id, attach, shown, stored, waiting };
}

test("a file that is picked offline shows at once, and arrives whole after a reload", async () => {
  const { device, collections, uploads, setOffline, attach, shown, stored, waiting } = await setUp();
  setOffline(true);

  const id = attach(photo());
  const described = { id, name: "a.png", type: "image/png", size: 6 };
  expect([shown(), uploads.isKept()]).toEqual([[{ ...described, isReady: false }], false]);
  await expect.poll(uploads.isKept).toBe(true);
  collections.stop();
  await openOrders(mocks, device);

  await expect.poll(stored).toEqual([{ ...described, isReady: true }]);
  const response = await fetch(`${mocks.http.url}/api/v1/collection-files/${id}`);
  expect(await response.text()).toBe("pixels");
  await expect.poll(waiting).toEqual([]);
});

test("after an expired session it waits for its author, and for nobody else", async () => {
  const { device, collections, uploads, attach, stored } = await setUp();
  upload().fail("UNAUTHORIZED", { once: true });
  const signedOut = new Promise((resolve) => collections.onUnauthorized(resolve));

  attach(photo());
  await signedOut;
  collections.stop();
  expect(uploads.entries.get()).toMatchObject([{ failure: null, isDone: false }]);
  expect(await device.uploadStorage.list(randomUUID())).toEqual([]);
  await openOrders(mocks, device);

  await expect.poll(stored).toMatchObject([{ isReady: true }]);
});

test("a refused one lets the next go on, is remembered, and can be retried or discarded", async () => {
  const { uploads, attach, stored, waiting } = await setUp();
  for (const _ of [1, 2]) upload().fail("PAYLOAD_TOO_LARGE", { message: "Too big", once: true });
  const refused = { failure: { code: "PAYLOAD_TOO_LARGE", message: "Too big" } };
  const readiness = () => stored().map(({ isReady }) => isReady);

  const [first, second] = [1, 2, 3].map(() => attach(photo()));
  await expect.poll(readiness).toEqual([false, false, true]);
  await expect.poll(waiting).toMatchObject([refused, refused]);
  uploads.retry(first);
  uploads.discard(second);

  await expect.poll(readiness).toEqual([true, false, true]);
  await expect.poll(waiting).toEqual([]);
  expect(uploads.find(second)).toBeUndefined();
});

test("a lost connection is no refusal", async () => {
  const { attach, stored } = await setUp();
  upload().networkError({ once: true });

  attach(photo());

  await expect.poll(stored).toMatchObject([{ isReady: true }]);
});

test("of two tabs, one uploads it, and both know that it is done", async () => {
  const { device, uploads, setOffline, attach, requests } = await setUp();
  setOffline(true);
  const id = attach(photo());
  await expect.poll(uploads.isKept).toBe(true);
  const other = await openOrders(mocks, { ...device, isOffline: true });
  await expect.poll(() => other.collections.uploads.find(id)).toBeDefined();

  setOffline(false);
  other.setOffline(false);

  for (const { find } of [uploads, other.collections.uploads])
    await expect.poll(() => find(id).isDone).toBe(true);
  expect([...requests, ...other.requests].filter((one) => one === "POST collection-files")).toHaveLength(1);
});

test("a large one holds up neither an edit nor a small one, and discarding stops it", async () => {
  const held = [];
  function holdLarge(url, init) {
    if (!(init.body instanceof FormData && init.body.get("file").name === "film.mp4"))
      return fetch(url, init);
    held.push(init.signal);
    return new Promise(() => {});
  }
  const { server, orders, id, uploads, attach } = await setUp({ fetch: holdLarge });

  const film = attach(new File([new Uint8Array(11 * 1024 * 1024)], "film.mp4"));
  await expect.poll(() => held).toHaveLength(1);
  attach(photo());
  orders.update(id, { title: "Edited" });

  await expect
    .poll(server.orders.rows)
    .toMatchObject([{ title: "Edited", photos: [{ isReady: false }, { isReady: true }] }]);
  uploads.discard(film);
  expect(held[0].aborted).toBe(true);
});

test.for([
  ["is full", () => Promise.reject(new DOMException("Full", "QuotaExceededError"))],
  ["never answers", () => new Promise(() => {})],
])("it is uploaded even if the storage %s", async ([, fail]) => {
  const { attach, stored } = await setUp({ uploadStorage: { list: fail, put: fail, remove: fail } });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());

  attach(photo());

  await vi.waitFor(() => {
    vi.advanceTimersByTime(3000);
    expect(stored()).toMatchObject([{ isReady: true }]);
  }, 20_000);
});

test("a file that was uploaded elsewhere is named by its id, and more can be added at once", async () => {
  const { server, orders, id, attach, stored } = await setUp();

  orders.update(id, { photos: [server.orders.addFile(photo("earlier.png"))] });
  attach(photo());

  await expect.poll(stored).toMatchObject(["earlier.png", "a.png"].map((name) => ({ name, isReady: true })));
});
