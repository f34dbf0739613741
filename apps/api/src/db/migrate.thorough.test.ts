import { randomUUID } from "node:crypto";
import { mkdir, mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getRollbackPlans } from "pg-boss";
import { test as base, expect } from "vitest";
import { startServer } from "../testing/fixtures.ts";
import { createTestDatabase } from "../testing/test-database.ts";
import { connectAlone } from "./connect-alone.ts";
import { migrateDatabase } from "./migrate.ts";

/** An empty database, with its owner's connection. */
const test = base.extend({
  async database({ onTestFinished }, use) {
    const cleanup = new AsyncDisposableStack();
    onTestFinished(() => cleanup.disposeAsync());
    const url = await createTestDatabase(cleanup, { isMigrated: false });
    const owner = cleanup.use(await connectAlone({ DATABASE_URL: url }));
    await use({ url, owner });
  },
});

/** Migrates with a journal of `[name, time, SQL]`. */
async function migrate(url, migrations) {
  await using folder = await mkdtempDisposable(join(tmpdir(), "migrations-"));
  await mkdir(join(folder.path, "meta"));
  const entries = migrations.map(([tag, when]) => ({ tag, when }));
  await writeFile(join(folder.path, "meta", "_journal.json"), JSON.stringify({ entries }));
  for (const [tag, , text] of migrations) await writeFile(join(folder.path, `${tag}.sql`), text);
  await migrateDatabase(url, { folder: folder.path });
}

/** A role that may connect, and nothing more. Its password needs percent-encoding. */
async function addRole({ url, owner }) {
  const role = `role_${randomUUID().slice(0, 8)}`;
  await owner.query(`create role ${role} login password 'ab/cd+e='`);
  return { role, url: url.replace(/\/\/.*@/, `//${role}:ab%2Fcd%2Be%3D@`) };
}

const table = ["table", 10, "create table log (id serial, name text)"];
const entry = (name, when) => [name, when, `insert into log (name) values ('${name}')`];
const logged = async ({ owner }) =>
  (await owner.query("select name from log order by id")).rows.map((row) => row.name);

test("a migration dated before the newest applied one is applied, once", async ({ database }) => {
  await migrate(database.url, [table, entry("later", 30)]);

  const merged = [table, entry("earlier", 20), entry("later", 30), entry("same time", 30)];
  await migrate(database.url, merged);
  await migrate(database.url, merged);

  expect(await logged(database)).toEqual(["later", "earlier", "same time"]);
});

test("one with a new date or new line ends is not repeated, but a new one with old text is", async ({
  database,
}) => {
  await migrate(database.url, [table, entry("moved", 20), entry("twice", 30)]);

  const resaved = ["table", 10, `${table[2]}\r\n`];
  await migrate(database.url, [
    resaved,
    entry("twice", 30),
    entry("moved", 40),
    ["again", 50, entry("twice")[2]],
  ]);

  expect(await logged(database)).toEqual(["moved", "twice", "twice"]);
});

test("a migration that deadlocks with a request is tried again", async ({ database: { url, owner } }) => {
  const tables = ["tables", 10, 'create table "one" (); create table "other" ()'];
  await migrate(url, [tables]);
  await using request = await connectAlone({ DATABASE_URL: url });
  const waiting =
    "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  const countWaiting = async () => (await owner.query(waiting)).rowCount;
  await request.query("begin; set local deadlock_timeout = '1h'; select from other");
  await owner.query("select pg_advisory_lock(1)");

  const change =
    'alter table "one" add a int; select pg_advisory_xact_lock(1); alter table "other" add a int';
  const migrated = migrate(url, [tables, ["change", 20, change]]);
  await expect.poll(countWaiting).toBe(1);
  const answered = request.query("select from one; commit");
  await expect.poll(countWaiting).toBe(2);
  await owner.query("select pg_advisory_unlock(1)");

  await Promise.all([migrated, answered]);
  expect((await owner.query("select a from other")).rows).toEqual([]);
});

test("a migration that fails is named, and none of its run is kept", async ({ database }) => {
  await migrate(database.url, [table]);

  const failing = migrate(database.url, [table, entry("fine", 20), ["broken", 5, "drop table missing"]]);

  await expect(failing).rejects.toThrow(/applying broken\.sql.*"missing" does not exist/);
  expect(await logged(database)).toEqual([]);
});

test.for([
  "create schema extensions; create extension pg_trgm schema extensions",
  `create schema "Add ons"; create extension pg_trgm schema "Add ons"`,
  "create schema postgres",
])("the API starts and searches after: %s", async (statement, { database }) => {
  await database.owner.query(statement);
  const server = await startServer({ DATABASE_URL: database.url });
  const { api } = await server.signUp({ name: "Zoë" });

  expect((await api.listUsers({ q: "zoe" })).items).toHaveLength(1);
});

test("a role that cannot create starts once the owner has migrated, and runs jobs", async ({ database }) => {
  await migrateDatabase(database.url);
  const { role, url } = await addRole(database);
  await database.owner.query(`grant usage on schema drizzle to ${role};
    grant select on all tables in schema drizzle to ${role};
    grant select, insert, update, delete on all tables in schema public to ${role};
    drop schema pgboss cascade`);
  await expect(startServer({ DATABASE_URL: url })).rejects.toThrow(/schema of jobs.*pnpm db:migrate/s);

  await migrateDatabase(database.url);
  const server = await startServer({ DATABASE_URL: url });
  const { api, id } = await server.signUp();
  await server.runSchedule("prune-collections");

  expect(await api.getMe()).toMatchObject({ id });
  expect(server.logs.filter((line) => JSON.parse(line).level > 30)).toEqual([]);
});

test("the schema of jobs is upgraded with its jobs, by the grants named, and a newer one is left alone", async ({
  database,
}) => {
  const { owner } = database;
  const describe = async () =>
    (
      await owner.query(`select (select version from pgboss.version), (select count(*) from pgboss.job) as jobs,
        array(select indexname::text from pg_indexes where tablename = 'job_common' order by 1) as indexes`)
    ).rows[0];
  await migrateDatabase(database.url);
  await owner.query(
    `select pgboss.create_queue('old', '{"policy":"standard"}'); insert into pgboss.job (name) values ('old')`,
  );
  const current = await describe();
  for (const back of [0, 1, 2]) await owner.query(getRollbackPlans("pgboss", current.version - back));

  const { url } = await addRole(database);
  const { message } = await migrateDatabase(url).catch((error) => error);
  await owner.query(message.match(/^ {2}.*;$/gm).join(""));
  await migrateDatabase(url);
  expect(await describe()).toEqual(current);

  await owner.query("update pgboss.version set version = version + 1");
  await (await startServer({ DATABASE_URL: url })).runSchedule("prune-collections");
  expect(await describe()).toEqual({ ...current, version: current.version + 1 });
});

const index = ["index", 20, "create index on log using gin (fold_spelling(name) gin_trgm_ops)"];
const search = ["search", 15, index[2]];

test.for([
  ["an empty database", [], "", "GRANT CREATE ON DATABASE"],
  ["another's tables", [table], "", "ALTER TABLE public.log OWNER TO"],
  ["another's search", [table, search], "", "ALTER FUNCTION public.fold_spelling OWNER TO"],
  [
    "a hidden extension",
    [],
    "create schema far; create extension pg_trgm schema far",
    "GRANT USAGE ON SCHEMA far",
  ],
])(
  "with work to do on %s, it names grants that are enough",
  async ([, applied, setUp, grant], { database }) => {
    await database.owner.query(setUp);
    if (applied.length > 0) await migrate(database.url, applied);
    const { url } = await addRole(database);

    const { message } = await migrate(url, [table, index]).catch((error) => error);

    expect(message).toContain(grant);
    await database.owner.query(message.match(/^ {2}.*;$/gm).join(""));
    await expect(migrate(url, [table, index])).resolves.toBeUndefined();
  },
);
