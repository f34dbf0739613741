import { createCollections } from "@repo/client/collections";
import { defineCollection, requiredLine } from "@repo/models";
import { text } from "drizzle-orm/pg-core";
import { expect, onTestFinished, test } from "vitest";
import { createTestServer } from "../testing/index.ts";
import { createTable } from "../testing/sample-collections.ts";
import { request } from "../testing/wire.ts";
import { collectionTable } from "./collection-table.ts";
import { serveCollection } from "./serve-collection.ts";

const alerts = defineCollection("sample-alerts", {
  scope: "user",
  fields: { title: requiredLine(40) },
  serverOnly: ["create", "update"],
});

test("a write that is the server's alone is made by its code, and by no client", async () => {
  let served = null;
  function createHandlers(platform) {
    served = serveCollection(platform, alerts, collectionTable(alerts, { title: text().notNull() }));
    return served.handlers;
  }
  await using server = await createTestServer({ extra: { contract: alerts.contract, createHandlers } });
  await server.db.query(createTable("sample_alerts", "user", ""));
  await server.restart();
  const user = await server.addUser();
  const { id } = await served.create(user.id, { title: "Real" });
  const collections = createCollections({ client: user, userId: user.id });
  onTestFinished(collections.stop);
  collections.start();
  const live = collections.open(alerts);

  for (const address of ["POST /api/v1/sample-alerts", `PATCH /api/v1/sample-alerts/${id}`]) {
    expect((await request(server, address, { token: user.token, body: { title: "Forged" } })).ok).toBe(false);
  }
  expect(() => live.create({ title: "Forged" })).toThrow("Only the server may create sample-alerts");
  expect((await live.settled()).items).toMatchObject([{ title: "Real" }]);

  live.remove(id);
  expect(await live.settled()).toMatchObject({ items: [], refused: [] });
});
