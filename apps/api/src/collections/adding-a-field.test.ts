import { createClient } from "@repo/client";
import { createCollections } from "@repo/client/collections";
import { defineCollection, Int32, requiredLine } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { integer, text } from "drizzle-orm/pg-core";
import { expect, onTestFinished, test } from "vitest";
import { createTestServer } from "../testing/index.ts";
import { createTable } from "../testing/sample-collections.ts";
import { collectionTable } from "./collection-table.ts";
import { serveCollection } from "./serve-collection.ts";

function release(fields, columns, namedChanges) {
  const collection = defineCollection("sample-lists", {
    scope: "user",
    fields: { title: requiredLine(40), ...fields },
    namedChanges,
  });
  const table = collectionTable(collection, { title: text().notNull(), ...columns });
  return {
    collection,
    contract: collection.contract,
    createHandlers: (platform) => serveCollection(platform, collection, table).handlers,
  };
}

const older = release();
const newer = release(
  { rank: Int32.default(5) },
  { rank: integer().notNull().default(5) },
  {
    promote: { summary: "", predict: ({ rank }) => ({ rank: rank + 1 }) },
  },
);

test("a field is added while an old tab is open, and changes of both releases are queued", async () => {
  const extra = { ...older };
  await using server = await createTestServer({ extra });
  await server.db.query(createTable("sample_lists", "user", ""));
  await server.restart();
  const { id: userId, token } = await server.addUser();
  const storage = createMemoryStorage();

  function openTab({ contract, collection }) {
    const client = createClient({ url: server.url, token, contract });
    const collections = createCollections({ client, userId, storage });
    onTestFinished(collections.stop);
    return { ...collections, live: collections.open(collection) };
  }
  const shown = async ({ live }) => (await live.settled()).items.map(({ title, rank }) => [title, rank]);

  const oldTab = openTab(older);
  oldTab.start();
  const id = oldTab.live.create({ title: "Stored" });
  await oldTab.live.settled();

  // The web app is deployed first: its new tab reads the old API's rows.
  const earlyTab = openTab(newer);
  earlyTab.start();
  expect(await shown(earlyTab)).toEqual([["Stored", 5]]);

  for (const tab of [oldTab, earlyTab]) tab.stop();
  oldTab.live.create({ title: "Queued by the old" });
  await server.db.query(
    "alter table sample_lists add rank integer not null default 7; alter table sample_lists alter rank set default 5",
  );
  Object.assign(extra, newer);
  await server.restart();

  const newTab = openTab(newer);
  newTab.live.apply("promote", newTab.live.create({ title: "Queued by the new", rank: 1 }));
  expect(newTab.live.state.get().items.map(({ rank }) => rank)).toEqual([5, 2]);

  // The old tab sends all of them, the field and the named change that it does not know included.
  oldTab.start();
  oldTab.live.update(id, { title: "Renamed by the old" });
  expect(await shown(oldTab)).toHaveLength(3);

  const expected = [
    ["Renamed by the old", 7],
    ["Queued by the old", 5],
    ["Queued by the new", 2],
  ];
  for (const tab of [earlyTab, newTab]) {
    tab.start();
    tab.refresh();
    await expect.poll(() => shown(tab)).toEqual(expected);
  }
  expect(storage.length).toBe(0);
});
