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
  fields: { title: requiredLine(40), tags: z.array(z.string()).nullable() },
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
