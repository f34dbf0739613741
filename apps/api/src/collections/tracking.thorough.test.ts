import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { migrateDatabase } from "../db/migrate.ts";
import { countLockWaits } from "../testing/lock-waits.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";

const server = await shareSampleServer();
const query = async (text, ...values) => (await server.db.query(text, values)).rows;

async function setUp(length = 2) {
  const { id: teamId, owner } = await server.addTeam();
  const { api } = owner;
  const insert =
    "insert into sample_cards (team_id, title) select $1, n from generate_series(1, $2::int) n returning id";
  const ids = (await query(insert, teamId, length)).map(({ id }) => id);
  const changes = (since, more) => api.listSampleCardChanges({ teamId, since, ...more });
  const head = async () =>
    (await api.listCollectionHeads({ scopeIds: [teamId] })).items.find(
      (head) => head.collection === "sample-cards",
    );
  return { teamId, owner, api, ids, changes, head };
}

test("plain SQL and cascades are changes like any other, even with a value that the field would refuse", async () => {
  const { ids, changes, head } = await setUp(4);
  const holder = await server.addUser();
  await query("update sample_cards set holder_id = $1 where id = $2", holder.id, ids[0]);
  const { version } = await head();

  await holder.api.deleteMe();
  await query("update sample_cards set title = '', version = 1 where id = $1", ids[1]);
  await query("delete from sample_cards where id = any($1)", ids.slice(2));

  const { items, deletedIds } = await changes(version);
  expect(items).toMatchObject([
    { id: ids[0], holderId: null },
    { id: ids[1], title: "" },
  ]);
  expect(deletedIds.sort()).toEqual(ids.slice(2).sort());
  expect(await head()).toMatchObject({ version: version + 4 });
});

test("versions commit in order", async () => {
  const { api, teamId, ids, changes } = await setUp();
  const slow = await server.db.connect();
  await slow.query("begin");
  await slow.query("update sample_cards set size = 2 where id = $1", [ids[0]]);

  const quick = api.voteSampleCard({ teamId, id: ids[1] });
  await expect.poll(() => countLockWaits(server)).toBe(1);
  expect(await changes(2)).toMatchObject({ items: [], version: 2 });
  await slow.query("commit").finally(() => slow.release());

  expect(await quick).toMatchObject({ version: 4 });
});

test("a row cannot move to another team, or take another id", async () => {
  const [{ ids }, other] = [await setUp(), await setUp()];

  for (const [column, value] of [
    ["team_id", other.teamId],
    ["id", randomUUID()],
  ]) {
    await expect(
      query(`update sample_cards set ${column} = $1 where id = $2`, value, ids[0]),
    ).rejects.toThrow("cannot change");
  }
});

test("a team or a user goes with its rows, heads and tombstones", async () => {
  const { api, owner, teamId, ids } = await setUp();
  await api.deleteSampleCard({ teamId, id: ids[0] });
  await api.updateSampleCard({ teamId, id: ids[1], holderId: owner.id });
  await api.deleteSampleNote(await api.createSampleNote({ title: "Gone" }));
  await api.createSampleNote({ title: "Kept" });

  await query(
    "with team as (delete from teams where id = $1) delete from users where id = $2",
    teamId,
    owner.id,
  );

  for (const table of ["collection_heads", "collection_tombstones"]) {
    expect(await query(`select from ${table} where scope_id in ($1, $2)`, teamId, owner.id)).toEqual([]);
  }
});

test("one statement gives each team's rows its next versions, and does not write a head for each", async () => {
  const teams = [await setUp(300), await setUp(200)];
  const session = await server.db.connect();
  const countHeadWrites =
    "select pg_stat_get_xact_tuples_updated('collection_heads'::regclass)::int as count";

  await session.query("begin");
  const before = (await session.query(countHeadWrites)).rows[0].count;
  await session.query("update sample_cards set size = 2 where team_id = any($1)", [
    teams.map(({ teamId }) => teamId),
  ]);
  const after = (await session.query(countHeadWrites)).rows[0].count;
  await session.query("commit").finally(() => session.release());

  // The first row, and then each team.
  expect(after - before).toBe(3);
  for (const { ids, changes } of teams) {
    const { items, version } = await changes(ids.length, { limit: 5000 });
    expect(items.map((row) => row.version)).toEqual(ids.map((_, index) => ids.length + index + 1));
    expect(version).toBe(2 * ids.length);
  }
});

test("an upsert, and a statement that writes in several ways, are changes like any other", async () => {
  const { teamId, ids, changes } = await setUp(3);

  await query(
    `with gone as (delete from sample_cards where id = $2)
     insert into sample_cards (id, team_id, title) values ($3, $1, 'Old'), (gen_random_uuid(), $1, 'New')
     on conflict (id) do update set title = excluded.title`,
    teamId,
    ids[0],
    ids[1],
  );

  expect(await changes(3)).toMatchObject({
    items: [{ title: "Old" }, { title: "New" }],
    deletedIds: [ids[0]],
    hasMore: false,
  });
  expect(await query("select row_count from collection_heads where scope_id = $1", teamId)).toEqual([
    { row_count: 3 },
  ]);
});

test("a row that is skipped or undone within a transaction hides none of the later ones", async () => {
  const { teamId, ids, changes } = await setUp(1);
  const insert = (id, title) =>
    `insert into sample_cards (id, team_id, title) values (${id}, '${teamId}', '${title}') on conflict do nothing`;
  const anyId = "gen_random_uuid()";

  await server.db.query(`
    begin; ${insert(anyId, "First")}; ${insert(anyId, "Second")}; ${insert(`'${ids[0]}'`, "Skipped")};
    savepoint before; ${insert(anyId, "Undone")}; rollback to before;
    delete from sample_cards where id = '${ids[0]}'; ${insert(anyId, "Third")}; commit;
    ${insert(anyId, "Fourth")}`);

  const { items, deletedIds, version } = await changes(1);
  expect(items.map((row) => row.title)).toEqual(["First", "Second", "Third", "Fourth"]);
  expect(deletedIds).toEqual(ids);
  expect(new Set(items.map((row) => row.version)).size).toBe(4);
  expect(version).toBe(items.at(-1).version);
});

test("a page ends at 1 MB of JSON, and has a row even if that is larger", async () => {
  const { api, teamId, ids, changes } = await setUp(700);
  await query("update sample_cards set title = repeat('é', 2000) where team_id = $1", teamId);
  await query("update sample_cards set title = repeat('a', 1500000) where id = $1", ids[0]);

  const lists = [await api.listSampleCards({ teamId, limit: 5000 })];
  while (lists.at(-1).nextCursor)
    lists.push(await api.listSampleCards({ teamId, limit: 5000, cursor: lists.at(-1).nextCursor }));
  const pages = [await changes(0, { limit: 5000 })];
  while (pages.at(-1).hasMore) pages.push(await changes(pages.at(-1).version, { limit: 5000 }));

  for (const all of [lists, pages]) {
    expect(all.flatMap(({ items }) => items.map(({ id }) => id)).sort()).toEqual(ids.toSorted());
    expect(all.filter((page) => Buffer.byteLength(JSON.stringify(page)) > 1e6)).toMatchObject([
      { items: [{ id: ids[0] }] },
    ]);
    expect(all.length).toBeLessThanOrEqual(5);
  }
});

test("the list and the changes come in pages that miss nothing", async () => {
  const { api, teamId, ids, changes } = await setUp(2450);
  await query("delete from sample_cards where id = any($1)", ids.slice(0, 2100));
  await query("update sample_cards set size = 2 where id = any($1)", ids.slice(2100, 2200));

  const first = await api.listSampleCards({ teamId, limit: 200 });
  const second = await api.listSampleCards({ teamId, limit: 200, cursor: first.nextCursor });
  const pages = [await changes(0)];
  while (pages.at(-1).hasMore) pages.push(await changes(pages.at(-1).version));

  const kept = ids.slice(2100).sort();
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(kept);
  expect(pages.flatMap(({ items }) => items.map(({ id }) => id)).sort()).toEqual(kept);
  expect(pages.flatMap(({ deletedIds }) => deletedIds).sort()).toEqual(ids.slice(0, 2100).sort());
  expect([pages.length, pages.at(-1).version]).toEqual([3, first.version]);
});

test("changes name their mutations, and earlier ones of mine that I ask about", async () => {
  const { api, teamId, ids, changes } = await setUp();
  const [early, late, unsent] = [randomUUID(), randomUUID(), randomUUID()];
  for (const mutationId of [early, late]) await api.voteSampleCard({ teamId, id: ids[0], mutationId });

  expect((await changes(3)).mutationIds).toEqual([late]);
  expect((await changes(4, { pendingIds: [early, unsent] })).mutationIds).toEqual([early]);
});

test("the heads are those that I may read", async () => {
  const [{ api, owner, teamId }, other] = [await setUp(), await setUp()];

  const { items } = await api.listCollectionHeads({
    scopeIds: [teamId, owner.id, other.teamId, other.owner.id],
  });

  expect(items.filter(({ collection }) => /^sample-(cards|notes)$/.test(collection))).toMatchObject([
    { collection: "sample-cards", scopeId: teamId, version: 2 },
    { collection: "sample-notes", scopeId: owner.id, version: 0 },
  ]);
});

describe("a client is told to reload", () => {
  test("if it is behind a pruned tombstone, or ahead of the server", async () => {
    const { api, teamId, ids, changes } = await setUp();
    for (const id of ids) await api.deleteSampleCard({ teamId, id, mutationId: id });
    for (const table of ["collection_tombstones", "collection_mutations"]) {
      await query(`update ${table} set created_at = now() - interval '29 days' where row_id = $1`, ids[1]);
      await query(`update ${table} set created_at = now() - interval '31 days' where row_id = $1`, ids[0]);
    }

    await server.runSchedule("prune-collections");

    expect([await changes(2), await changes(5)]).toMatchObject([{ mustReload: true }, { mustReload: true }]);
    expect(await changes(3, { pendingIds: ids })).toMatchObject({
      mustReload: false,
      deletedIds: [ids[1]],
      mutationIds: [ids[1]],
    });
  });

  test.for([
    ...[
      "insert into sample_cards (team_id, title) select id, 'Copied' from teams",
      "update sample_cards set size = 3",
      "delete from sample_cards",
    ].map((write) => `begin; set local session_replication_role = replica; ${write}; commit`),
    "truncate sample_cards",
    "alter table sample_cards add extra text default 'filled'",
    "alter table sample_cards alter size type integer using size * 2",
    "alter table sample_cards drop due_on; alter table sample_cards add due_on date",
    "alter table sample_cards disable trigger user; alter table sample_cards enable trigger user",
  ])("after: %s", async (statement) => {
    const { changes, head } = await setUp();
    const { version, epoch } = await head();
    await query("vacuum analyze sample_cards");
    expect(await changes(version, { epoch })).toMatchObject({ mustReload: false });

    await server.db.query(statement);

    expect(await changes(version, { epoch })).toMatchObject({ mustReload: true });
  });
});

test("reads that wait for a rewrite of the table do not take it for empty", async () => {
  const { api, teamId, changes, head } = await setUp();
  const { epoch } = await head();
  const migration = await server.db.connect();
  await migration.query("begin; alter table sample_cards alter size type integer using size + 1");

  const reads = Promise.all([api.listSampleCards({ teamId }), changes(0, { epoch })]);
  await expect.poll(() => countLockWaits(server), { interval: 5 }).toBe(2);
  await migration.query("commit");
  migration.release();

  expect(await reads).toMatchObject([{ items: [{ size: 2 }, { size: 2 }] }, { mustReload: true }]);
});

test("a truncated scope has room again", async () => {
  const { api } = await server.addUser();
  for (const title of ["1", "2", "3"]) await api.createSampleNote({ title });

  await query("truncate sample_notes");

  expect(await api.createSampleNote({ title: "4" })).toMatchObject({ version: 4 });
});

test("so has one whose rows were deleted without the triggers", async () => {
  const { api } = await server.addUser();
  for (const title of ["1", "2", "3"]) await api.createSampleNote({ title });

  await server.db.query(
    "begin; set local session_replication_role = replica; delete from sample_notes; commit",
  );

  expect(await api.createSampleNote({ title: "4" })).toMatchObject({ title: "4" });
});

test("the migrator leaves current triggers alone, and takes in rows that came without them", async () => {
  await migrateDatabase(server.databaseUrl);
  const { teamId, changes, head } = await setUp();
  const before = await head();
  await migrateDatabase(server.databaseUrl);
  expect(await head()).toEqual(before);

  await query("alter table sample_cards disable trigger user");
  await query("insert into sample_cards (team_id, title) values ($1, 'Unseen')", teamId);
  await migrateDatabase(server.databaseUrl);

  expect((await changes(before.version)).items).toMatchObject([{ title: "Unseen" }]);
  expect(await query("select row_count from collection_heads where scope_id = $1", teamId)).toEqual([
    { row_count: 3 },
  ]);
});
