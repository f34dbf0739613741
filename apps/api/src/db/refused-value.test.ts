import { randomBytes, randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import * as columns from "drizzle-orm/pg-core";
import { afterAll, expect, test } from "vitest";
import { createTestServer } from "../testing/index.ts";
import { isoTime } from "./columns.ts";
import { blameInput } from "./refused-value.ts";

const server = await createTestServer();
afterAll(() => server.close());
const db = drizzle(server.db);

await server.db.query(`create table sample_things (day date, at timestamptz, iso timestamptz(3), count int, small smallint, price numeric(5, 2),
  code varchar(3), ref uuid, note text unique, tags text[], counts int[], data jsonb)`);
const things = columns.pgTable("sample_things", {
  day: columns.date(),
  at: columns.timestamp({ withTimezone: true }),
  iso: isoTime(),
  count: columns.integer(),
  small: columns.smallint(),
  price: columns.numeric({ mode: "number" }),
  code: columns.varchar(),
  ref: columns.uuid(),
  note: columns.text(),
  tags: columns.text().array(),
  counts: columns.integer().array(),
  data: columns.jsonb(),
});

const insert = (row) => db.insert(things).values(row);
const blame = (query, input) =>
  query.then(
    () => "stored",
    (error) => blameInput(db, error, input),
  );

test.for([
  ["day", { day: "0000-01-01" }],
  ["at", { at: new Date("0000-01-01T00:00:00Z") }],
  ["iso", { iso: "0001-01-01T00:00:00+01:00" }],
  ["iso", { iso: "9999-12-31T23:00:00-05:00" }],
  ["count", { count: 2 ** 31 }],
  ["count", { count: 1.5 }],
  ["small", { small: 40_000, count: 50_000 }],
  ["price", { price: 1000 }],
  ["price", { price: 1000, count: 50_000 }],
  ["code", { code: "four" }],
  ["code", { code: "four", ref: randomUUID(), note: "Longer, but it fits" }],
  ["ref", { ref: "not-an-id" }],
  ["note", { note: "a\0b" }],
  ["note", { note: randomBytes(3000).toString("base64") }],
  ["note", { note: randomBytes(3000).toString("base64"), tags: ["a".repeat(3000)] }],
  ["tags.1", { tags: ["fine", "a\0b"] }],
  ["counts.1", { counts: [1, -(2 ** 40)] }],
  ["data.name", { data: { name: "a\0b" } }],
  ["data.name", { data: { name: "\ud800" } }],
])("%s is named when Postgres refuses it (%#)", async ([path, values]) => {
  const row = { count: 7, note: "ok", ...values };

  const refusal = await blame(insert(row), { ...row, unused: "a long text with \0, which is not stored" });

  expect(refusal.code).toBe("VALIDATION_FAILED");
  expect(Object.keys(refusal.details.fields)).toEqual([path]);
});

test("so is a time that the handler turned into a Date, and an amount that overflows a sum", async () => {
  const at = "0000-01-01T00:00:00Z";
  expect(await blame(insert({ at: new Date(at) }), { at })).toMatchObject({
    details: { fields: { at: [expect.any(String)] } },
  });

  const sum = db.execute(sql`select 2000000000 + ${2e9}::int`);
  expect(await blame(sum, { amount: 2e9 })).toMatchObject({
    details: { fields: { amount: [expect.any(String)] } },
  });
});

test("an id is not blamed, even if the field is not named like its column", async () => {
  const [ref, label] = [randomUUID(), "Too long"];

  const refusal = await blame(insert({ ref, code: label }), { teamId: ref, label });

  expect(Object.keys(refusal.details.fields)).toEqual(["label"]);
});

test("the last moment of 9999 is not rounded into a year that cannot be read back", async () => {
  const stored = await db.insert(things).values({ iso: "9999-12-31T23:59:59.9999Z" }).returning();
  expect(stored).toMatchObject([{ iso: "9999-12-31T23:59:59.999Z" }]);
});

test("a value of the server's own stays the server's error", async () => {
  const error = await insert({ day: "0000-01-01", count: 1 }).catch((error) => error);
  expect(await blameInput(db, error, { count: 1, day: "2030-01-01" })).toBe(error);
});
