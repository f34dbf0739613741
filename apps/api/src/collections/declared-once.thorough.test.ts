import { randomUUID } from "node:crypto";
import {
  Day,
  defineCollection,
  file,
  files,
  Int32,
  member,
  members,
  mergeContracts,
  parent,
  ref,
  requiredLine,
  Time,
} from "@repo/models";
import { generateDrizzleJson, generateMigration } from "drizzle-kit/api";
import { customType, serial, varchar } from "drizzle-orm/pg-core";
import { afterAll, expect, test } from "vitest";
import { z } from "zod";
import { createTestServer } from "../testing/index.ts";
import { collectionTable } from "./collection-table.ts";
import { serveCollection } from "./serve-collection.ts";

const title = requiredLine(40);
const firms = defineCollection("sample-firms", { scope: "team", fields: { title } });
const yards = defineCollection("sample-yards", { scope: "team", fields: { title, firmId: parent(firms) } });
const jobs = defineCollection("sample-jobs", {
  scope: "team",
  fields: {
    title,
    firmId: parent(firms),
    code: requiredLine(40).default("it's"),
    state: z.enum(["open", "done"]).default("open"),
    count: Int32.default(-1),
    large: z.int().nullable(),
    share: z.number().nullable(),
    isPaid: z.boolean().default(false),
    dueOn: Day.default(() => new Date().toJSON().slice(0, 10)),
    doneAt: Time.nullable(),
    answer: z.union([z.string(), z.object({ tags: z.array(z.string()) })]).nullable(),
    leadId: member().nullable(),
    crewIds: members(),
    plan: file().nullable(),
    photos: files(),
  },
});
const visits = defineCollection("sample-visits", {
  scope: "team",
  fields: { title, jobId: parent(jobs), yardId: ref(yards) },
});

const safes = defineCollection("sample-safes", {
  scope: "team",
  fields: { bytes: title.nullable(), wrapped: title, anything: z.json() },
});
const asBytes = customType({
  dataType: () => "bytea",
  toDriver: (text) => Buffer.from(text),
  fromDriver: String,
});
const asWrapped = customType({
  dataType: () => "jsonb",
  toDriver: (inner) => JSON.stringify({ inner }),
  fromDriver: ({ inner }) => inner,
});

const collections = { firms, yards, jobs, visits, safes };
const tables = {
  firms: collectionTable(firms),
  yards: collectionTable(yards),
  jobs: collectionTable(jobs, { code: varchar({ length: 4 }).notNull().default("it's"), number: serial() }),
  visits: collectionTable(visits),
  safes: collectionTable(safes, { bytes: asBytes(), wrapped: asWrapped().notNull() }),
};

const served = {};
const server = await createTestServer({
  extra: {
    contract: mergeContracts(
      Object.fromEntries(Object.entries(collections).map(([key, { contract }]) => [key, contract])),
    ),
    createHandlers(platform) {
      for (const [key, one] of Object.entries(collections))
        served[key] = serveCollection(platform, one, tables[key]);
      return Object.assign({}, ...Object.values(served).map(({ handlers }) => handlers));
    },
  },
});
afterAll(() => server.close());

const snapshotOf = (schema) => generateDrizzleJson(schema, undefined, undefined, "snake_case");
const statements = await generateMigration(snapshotOf({}), snapshotOf(tables));
await server.db.query(statements.join(";"));
await server.restart();

test("each type of field has a column that gives back what was stored, one at a time or many", async () => {
  const { id: teamId, member } = await server.addTeam();
  const { id: firmId } = await served.firms.create(teamId, { title: "Firm" });
  const rows = ["10.5", { tags: ['a "b"', "{c}"] }, null].map((answer) => ({
    ...{ title: 'A "b", {c}\\', firmId, state: "done", large: 2 ** 53 - 1, share: 0.1, isPaid: true, answer },
    ...{ dueOn: "2030-01-31", doneAt: "2030-01-31T09:30:00.123Z", leadId: member.id, crewIds: [member.id] },
  }));

  const many = await served.jobs.createMany(teamId, rows);
  for (const row of rows) await served.jobs.create(teamId, row);

  expect(many).toMatchObject(rows);
  const { items } = await member.api.listSampleJobs({ teamId });
  expect(items.toSorted((a, b) => a.version - b.version)).toMatchObject([...rows, ...rows]);
});

test.for(["Bytes", null])("a column of one's own encodes each of many rows, with %s", async (bytes) => {
  const { id: teamId } = await server.addTeam();
  const rows = [null, 1, "2"].map((anything) => ({ bytes, wrapped: "Wrapped", anything }));

  expect(await served.safes.createMany(teamId, rows)).toMatchObject(rows);
});

test("plain SQL gets the fixed defaults, and is held to the options", async () => {
  const { id: teamId, member } = await server.addTeam();
  const { id: firmId } = await served.firms.create(teamId, { title: "Firm" });
  const insert = (state) =>
    server.db.query(
      `insert into sample_jobs (team_id, firm_id, title, due_on, state) values ($1, $2, 'Job', now(), ${state})`,
      [teamId, firmId],
    );

  await insert("default");
  await expect(insert("'lost'")).rejects.toMatchObject({ code: "23514" });

  expect((await member.api.listSampleJobs({ teamId })).items).toMatchObject([
    { code: "it's", state: "open", count: -1, isPaid: false, crewIds: [], photos: [] },
  ]);
  expect(statements.join()).toContain('"due_on" date NOT NULL,');
});

test("a value that its own column refuses is blamed on its field and its change", async () => {
  const { id: teamId, member } = await server.addTeam();
  const { id: firmId } = await served.firms.create(teamId, { title: "Firm" });
  const changes = ["A", "Too long", "B"].map((code) => ({
    collection: "sample-jobs",
    type: "create",
    values: { title: "Job", firmId, code },
  }));

  await expect(member.api.applyCollectionChanges({ teamId, changes })).rejects.toMatchObject({
    change: 1,
    fields: { code: ["Is too long to be stored"] },
  });
});

test("a row that goes with the same parent does not keep its target from going, and any other does", async () => {
  const { id: teamId } = await server.addTeam();
  const add = async (name, values) => (await served[name].create(teamId, { title: "Row", ...values })).id;
  const [firmId, otherFirmId] = [await add("firms"), await add("firms")];
  const yardId = await add("yards", { firmId });
  await add("visits", { yardId, jobId: await add("jobs", { firmId }) });
  await add("visits", { yardId, jobId: await add("jobs", { firmId: otherFirmId }) });

  await expect(served.firms.remove(teamId, firmId)).rejects.toThrow("in sample visits");
  await served.firms.remove(teamId, otherFirmId);
  await served.firms.remove(teamId, firmId);

  await expect(add("yards", { firmId: randomUUID() })).rejects.toThrow("no such firm");
  expect((await server.db.query("select from sample_visits where team_id = $1", [teamId])).rowCount).toBe(0);
});

test("the API does not start with a reference to a collection that nothing serves", async () => {
  const createHandlers = (platform) => serveCollection(platform, yards, tables.yards).handlers;

  await expect(createTestServer({ extra: { contract: yards.contract, createHandlers } })).rejects.toThrow(
    'Collection sample-yards names sample-firms in "firmId"',
  );
});
