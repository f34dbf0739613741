import { setImmediate } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { pgTable } from "drizzle-orm/pg-core";
import { expect } from "vitest";
import { connectTestDatabase } from "../testing/connect.ts";
import { test } from "../testing/fixtures.ts";
import { startServerWith } from "../testing/platform-server.ts";
import { isoTime, jsonValue } from "./columns.ts";
import { isDatabaseUnavailable } from "./errors.ts";

const times = pgTable("sample_times", { at: isoTime() });

test.for(["off", "on"])(
  "the database's own settings change nothing, with DATABASE_POOLER=%s",
  async (DATABASE_POOLER, { server }) => {
    await server.db.query(`create table sample_times (at timestamptz)`);
    const name = new URL(server.databaseUrl).pathname.slice(1);
    const odd = [
      "datestyle = 'SQL, DMY'",
      "timezone = 'Asia/Kolkata'",
      "intervalstyle = sql_standard",
      "extra_float_digits = -5",
      "standard_conforming_strings = off",
      "default_transaction_isolation = serializable",
      "search_path = ''",
    ];
    for (const setting of odd) await server.db.query(`alter database "${name}" set ${setting}`);
    const db = connectTestDatabase({ DATABASE_URL: server.databaseUrl, DATABASE_POOLER });
    const rows = [
      "2030-02-01T10:00:00.123Z",
      "2030-02-01T10:00:00.050Z",
      "1850-01-01T00:00:00.000Z",
      "0001-01-01T00:00:00.000Z",
    ].map((at) => ({ at }));
    const query = sql`select date '2030-02-01' as day, interval '26 hours'::text as span, pi() as pi,
    length('\\n') as length, current_setting('transaction_isolation') as isolation`;
    const answer = {
      day: "2030-02-01",
      span: "26:00:00",
      pi: Math.PI,
      length: 2,
      isolation: "read committed",
    };

    expect(await db.insert(times).values(rows).returning()).toEqual(rows);
    expect((await db.execute(query)).rows).toEqual([answer]);
    expect((await db.transaction((tx) => tx.execute(query))).rows).toEqual([answer]);
  },
);

test("the URL may choose another timeout", async ({ server }) => {
  const db = connectTestDatabase({ DATABASE_URL: `${server.databaseUrl}?lock_timeout=2000` });
  expect((await db.execute(sql`show lock_timeout`)).rows).toEqual([{ lock_timeout: "2s" }]);
});

test.for([
  ["one whose error was caught", (_, fail) => fail().catch(() => {})],
  ["one that travels with the commit", (tx, fail) => tx.withCommit(fail)],
])(
  "a transaction with a failed statement rejects, stores nothing and tells nobody: %s",
  async ([, send], { server }) => {
    await server.db.query("create table sample_times (at timestamptz)");
    const db = connectTestDatabase({ DATABASE_URL: server.databaseUrl });
    const told = [];

    const failed = db.transaction(async (tx) => {
      await tx.insert(times).values({ at: "2030-02-01T10:00:00.000Z" });
      tx.afterCommit(() => told.push("stored"));
      await send(tx, () => tx.execute(sql`select 1 / 0`));
    });

    await expect(failed).rejects.toThrow(/nothing was stored|Failed query/);
    expect([await db.select().from(times), told]).toEqual([[], []]);
  },
);

test("a statement that starts late still runs before the read behind it, and before the commit", async ({
  server,
}) => {
  await server.db.query("create table sample_times (at timestamptz)");
  const db = connectTestDatabase({ DATABASE_URL: server.databaseUrl });
  const late = (tx, statement) => () => setImmediate().then(() => tx.execute(statement));

  const failed = db.transaction(async (tx) => {
    const [, found] = await tx.lockThenRead(late(tx, sql`insert into sample_times values (now())`), () =>
      tx.$count(times),
    );
    expect(found).toBe(1);
    tx.withCommit(late(tx, sql`select 1 / 0`));
  });

  await expect(failed).rejects.toThrow("Failed query");
  expect(await db.$count(times)).toBe(0);
});

test("the statements behind one that timed out fail for the same reason", async ({ server }) => {
  const db = connectTestDatabase({ DATABASE_URL: `${server.databaseUrl}?statement_timeout=200` });

  const outcomes = await db.snapshot((snapshot) =>
    Promise.allSettled([snapshot.execute(sql`select pg_sleep(10)`), snapshot.execute(sql`select`)]),
  );

  expect(outcomes.map(({ reason }) => isDatabaseUnavailable(reason))).toEqual([true, true]);
});

test("an effect that fails is logged, and the answer and the other effects go on", async () => {
  const { platform, logs } = await startServerWith(() => ({}));
  const done = [];

  const answer = await platform.db.transaction(async (tx) => {
    tx.afterCommit(() => expect.unreachable("At once"));
    tx.afterCommit(async () => expect.unreachable("Later"));
    tx.afterCommit(() => done.push("last"));
    return "stored";
  });

  expect([answer, done]).toEqual(["stored", ["last"]]);
  await expect.poll(() => logs.filter((line) => line.includes("An effect failed"))).toHaveLength(2);
});

test("a jsonValue column gives back text that looks like JSON", async ({ server }) => {
  await server.db.query("create table sample_answers (answer jsonb)");
  const db = connectTestDatabase({ DATABASE_URL: server.databaseUrl });
  const rows = ["10.5", "null", '{"a":1}', ["2"], 2, null].map((answer) => ({ answer }));

  expect(
    await db
      .insert(pgTable("sample_answers", { answer: jsonValue() }))
      .values(rows)
      .returning(),
  ).toEqual(rows);
});
