import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { createSampleServer } from "@repo/api/testing";
import { createIndexedDbCache, createIndexedDbUploads } from "@repo/client/indexed-db";
import { afterAll, expect, test } from "vitest";
import { timeout } from "../../model/search.ts";
import { rewriting, withoutRepair } from "../sabotage.ts";
import { check } from "../scenario.ts";
import { recordHistory } from "./history.ts";
import { ordersModel } from "./model.ts";

const server = await createSampleServer();
afterAll(() => server.close());
await recordHistory(server);

const parts = {
  server,
  model: ordersModel,
  createDatabases: () => ({
    cache: createIndexedDbCache(randomUUID()),
    uploadStorage: createIndexedDbUploads(randomUUID()),
  }),
};

test("whatever is lost, related rows end up equal in every tab, with no surprise and no file missing", {
  timeout,
}, async () => {
  await expect(check(parts, { isSilent: true })).resolves.toBeUndefined();
});

test("with nothing lost, cascades and uploads arrive without waiting for the periodic check", {
  timeout,
}, async () => {
  await expect(check(parts, { isSilent: false })).resolves.toBeUndefined();
});

const expectingOnly = (...keys) =>
  rewriting("expected", (expected) => Object.fromEntries(keys.map((key) => [key, expected[key]])));

/** Stores the first change of each batch beforehand, by itself. */
const withSplitBatches = (fetch) => async (url, init) => {
  if (!url.endsWith("/collection-changes")) return fetch(url, init);
  const { changes, ...rest } = JSON.parse(init.body);
  await fetch(url, { ...init, body: JSON.stringify({ changes: changes.slice(0, 1) }) });
  return fetch(url, { ...init, body: JSON.stringify({ ...rest, changes: changes.slice(1) }) });
};

const withoutUploads = (fetch) => async (url, init) =>
  init.body instanceof FormData
    ? Response.json({ id: new URL(url).searchParams.get("id") })
    : fetch(url, init);

test.for([
  ["no title expected", expectingOnly("photos", "watcherIds"), "surprises"],
  ["no list expected", expectingOnly("title"), "lists"],
  ["batches split", withSplitBatches, "(batches|effects)"],
  ["uploads dropped", withoutUploads, "files"],
  ["cascades untold", withoutRepair("deletedIds"), "(rows|the cache)"],
])("with %s, the model goes red", { timeout }, async ([, sabotage, broken]) => {
  const breaks = new RegExp(`^${broken}:`);

  await expect(check(parts, { isSilent: false, sabotage, breaks })).rejects.toHaveProperty(
    "cause.message",
    expect.stringMatching(breaks),
  );
});
