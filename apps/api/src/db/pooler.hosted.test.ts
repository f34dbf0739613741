import { sql } from "drizzle-orm";
import { pgTable } from "drizzle-orm/pg-core";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { connectTestDatabase } from "../testing/connect.ts";
import { startServer } from "../testing/fixtures.ts";
import { startPgBouncer } from "../testing/pgbouncer.ts";
import { shareTeam } from "../testing/share-team.ts";

const settings = sql`select current_setting('statement_timeout') as statement, current_setting('lock_timeout') as lock,
  current_setting('idle_in_transaction_session_timeout') as idle`;

describe.for([
  ["session", "off", 40],
  ["session", "on", 40],
  ["transaction", "on", 2],
])("PgBouncer in %s mode, with DATABASE_POOLER=%s", ([mode, DATABASE_POOLER, size]) => {
  const start = () => startPgBouncer([`pool_mode = ${mode}`, `default_pool_size = ${size}`]);

  test("two nodes migrate together, and then serve many callers at once", async () => {
    const env = { DATABASE_URL: await start(), DATABASE_POOLER };
    const servers = await Promise.all([startServer(env), startServer(env)]);
    const users = await Promise.all(servers.map((server) => server.signUp()));
    await shareTeam(servers[0], users);

    const statuses = Array.from({ length: 40 }, (_, index) => `Status ${index}`);
    const answers = statuses.map((status, index) => users[index % 2].api.updateMe({ status }));

    expect((await Promise.all(answers)).map((me) => me.status)).toEqual(statuses);
    expect((await users[0].api.listUsers({ q: "user_" })).items).toHaveLength(2);
  });

  test("every query has its timeouts, and a statement with a name works on any session", async () => {
    const db = connectTestDatabase({ DATABASE_URL: await start(), DATABASE_POOLER });
    await db.execute(sql`create table sample_memos ()`);
    const rows = [{ statement: "10s", lock: "5s", idle: "30s" }];

    expect(await db.execute(settings)).toMatchObject({ rows });
    expect(await db.transaction((tx) => tx.execute(settings))).toMatchObject({ rows });
    expect(
      await db.snapshot((snapshot) => snapshot.execute(settings), { holding: [pgTable("sample_memos", {})] }),
    ).toMatchObject({ rows });

    await expect(db.execute(sql`select 1 / 0`)).rejects.toMatchObject({ cause: { code: "22012" } });
    const numbers = Array.from({ length: 50 }, (_, index) => index);
    const echoes = numbers.map((number) =>
      db.transaction((tx) =>
        tx.$client.query({ name: "echo", text: "select $1::int as n", values: [number] }),
      ),
    );
    expect((await Promise.all(echoes)).map(({ rows }) => rows[0].n)).toEqual(numbers);
  });
});

test.for([
  ["one session", ["default_pool_size = 1"]],
  ["the last session again", []],
  ["its sessions in turn", ["server_round_robin = 1", "min_pool_size = 3"]],
])("without DATABASE_POOLER, a transaction pooler that hands out %s stops the start", async ([, more]) => {
  const pooled = await startPgBouncer(["pool_mode = transaction", ...more]);
  await expect(startServer({ DATABASE_URL: pooled })).rejects.toThrow("Set DATABASE_POOLER=on");
});

test("nothing is left in a session for the pooler's other clients", async () => {
  const pooled = await startPgBouncer(["pool_mode = transaction", "default_pool_size = 1"]);
  const server = await startServer({ DATABASE_URL: pooled, DATABASE_POOLER: "on" });
  await server.signUp();

  const other = new pg.Client(pooled);
  await other.connect();
  onTestFinished(() => other.end());
  const { rows } = await other.query(
    "select current_setting('statement_timeout') as timeout, (select count(*)::int from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()) as locks",
  );
  expect(rows).toEqual([{ timeout: "0", locks: 0 }]);
});
