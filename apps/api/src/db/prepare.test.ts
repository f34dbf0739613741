import { eq, sql } from "drizzle-orm";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { expect } from "vitest";
import { connectTestDatabase } from "../testing/connect.ts";
import { test } from "../testing/fixtures.ts";
import { isDatabaseUnavailable } from "./errors.ts";
import { prepare, runsUnnamed } from "./prepare.ts";

const notes = pgTable("sample_memos", { id: integer(), body: text() });

async function setUp(server) {
  await server.db.query(
    "create table sample_memos (id int, body text); insert into sample_memos values (1, 'one'), (2, 'two')",
  );
  const db = connectTestDatabase({ DATABASE_URL: server.databaseUrl });
  const select = prepare((db) =>
    db
      .select()
      .from(notes)
      .where(eq(notes.id, sql.placeholder("id"))),
  );
  const wearIn = () =>
    db.snapshot((snapshot) =>
      Promise.all(Array.from({ length: runsUnnamed }, () => select(snapshot, { id: 1 }))),
    );
  return { db, select, wearIn };
}

test("a prepared query runs in the transaction that it is given, before and after its plan is kept", async ({
  server,
}) => {
  const { db, select, wearIn } = await setUp(server);
  const countPlans = async () => (await db.execute(sql`select from pg_prepared_statements`)).rowCount;

  async function readAroundRollback() {
    const undone = db.transaction(async (tx) => {
      await tx.update(notes).set({ body: "changed" });
      throw await select(tx, { id: 2 });
    });
    await expect(undone).rejects.toEqual([{ id: 2, body: "changed" }]);
    expect(await select(db, { id: 2 })).toEqual([{ id: 2, body: "two" }]);
  }

  await readAroundRollback();
  expect(await countPlans()).toBe(0);
  await wearIn();
  await readAroundRollback();
  expect(await countPlans()).toBe(1);
});

test.for(["alone", "in a transaction"])(
  "after a column changes its type, a kept plan fails once, as temporary: %s",
  async (how, { server }) => {
    const { db, select, wearIn } = await setUp(server);
    const read = () =>
      how === "alone" ? select(db, { id: 1 }) : db.transaction((tx) => select(tx, { id: 1 }));
    await wearIn();
    await read();

    await server.db.query("alter table sample_memos alter body type varchar(10)");

    await expect(read()).rejects.toSatisfy(isDatabaseUnavailable);
    expect(await read()).toEqual([{ id: 1, body: "one" }]);
  },
);
