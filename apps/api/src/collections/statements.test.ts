import { defineCollection, Int32, requiredLine } from "@repo/models";
import { integer, jsonb, text } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { z } from "zod";
import { migrateDatabase } from "../db/migrate.ts";
import { createTestServer } from "../testing/index.ts";
import { createTable } from "../testing/sample-collections.ts";
import { collectionTable } from "./collection-table.ts";
import { serveCollection } from "./serve-collection.ts";

const lists = defineCollection("sample-lists", {
  scope: "user",
  fields: { title: requiredLine(40), tags: z.union([z.string(), z.array(z.string())]).nullable() },
  serverFields: { stamp: Int32.default(0) },
});

async function serve(stamp) {
  const table = collectionTable(lists, { title: text().notNull(), tags: jsonb(), stamp });
  let served: unknown;
  function createHandlers(platform) {
    served = serveCollection(platform, lists, table);
    return served.handlers;
  }
  const server = await createTestServer({ extra: { contract: lists.contract, createHandlers } });
  await server.db.query(createTable("sample_lists", "user", "tags jsonb, stamp int not null,"));
  await migrateDatabase(server.databaseUrl);
  return { ...server, lists: served, userId: (await server.addUser()).id };
}

test("writes of the same fields each store their own values, and a null as SQL's", async () => {
  await using server = await serve(integer().notNull());
  const { lists, userId, db } = server;

  for (const tags of [["a"], null, ["b"]]) {
    const created = await lists.create(userId, { title: "New", tags });
    const { id } = await lists.create(userId, { title: "Changed", tags: [] });
    expect([created.tags, (await lists.update(userId, id, { tags })).tags]).toEqual([tags, tags]);
  }
  expect((await db.query("select from sample_lists where tags is null")).rowCount).toBe(2);
});

test("a column's $onUpdate is called for each write", async () => {
  let stamp = 0;
  await using server = await serve(
    integer()
      .notNull()
      .$onUpdate(() => ++stamp),
  );
  const { lists, userId } = server;
  const { id } = await lists.create(userId, { title: "New" });

  const first = await lists.update(userId, id, { title: "One" });
  const second = await lists.update(userId, id, { title: "Two" });

  expect(second.stamp).toBeGreaterThan(first.stamp);
});

test("text in a jsonb column stays text, whatever it looks like", async () => {
  await using server = await serve(integer().notNull());
  const { api } = await server.addUser();
  const texts = ["10.5", "2", "[1]", "null", "true"];

  for (const tags of texts) expect(await api.createSampleList({ title: tags, tags })).toMatchObject({ tags });

  for (const { items } of [await api.listSampleLists(), await api.listSampleListChanges({ since: 0 })]) {
    expect(items.map(({ tags }) => tags).sort()).toEqual(texts);
  }
});

test("a row that SQL made unreadable is logged and counts as deleted, until it is mended", async () => {
  await using server = await serve(integer().notNull());
  const { api, socket } = await server.connectUser();
  const [good, { id, version }] = [
    await api.createSampleList({ title: "Good" }),
    await api.createSampleList({ title: "Bad" }),
  ];

  await server.db.query(`update sample_lists set tags = '{"secret": 7}' where id = $1`, [id]);

  expect((await api.listSampleLists()).items).toEqual([good]);
  expect(await api.listSampleListChanges({ since: version })).toMatchObject({ items: [], deletedIds: [id] });
  expect(await api.updateSampleList({ id, title: "Still bad" })).toMatchObject({ isGone: true });
  await expect(socket).toReceiveEvent("sample-lists.changed", { deletedIds: [id] });
  expect(server.logs.join()).toContain(`"id":"${id}","fields":["tags"]`);
  expect(server.logs.join()).not.toContain("secret");

  await api.updateSampleList({ id, tags: [] });
  expect((await api.listSampleLists()).items).toHaveLength(2);
});
