import { randomUUID } from "node:crypto";
import {
  Day,
  defineCollection,
  files,
  Int32,
  longText,
  matcherOf,
  member,
  members,
  parent,
  ref,
  requiredLine,
  roleTo,
  Time,
  toQuestion,
} from "@repo/models";
import { sql } from "drizzle-orm";
import * as fc from "fast-check";
import { afterAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { serveDeclared } from "../testing/serve-declared.ts";
import { request } from "../testing/wire.ts";
import { collectionTable } from "./collection-table.ts";

const declareJobs = (search) =>
  defineCollection("sample-jobs", {
    scope: "team",
    fields: {
      title: requiredLine(300).default("Job"),
      notes: longText(100).nullable(),
      status: z.enum(["open", "done", "null"]).default("open"),
      isPaid: z.boolean().nullable(),
      hours: z.number().nullable(),
      dueOn: Day.nullable(),
      startsAt: Time.nullable(),
      assigneeId: member().nullable(),
      crewIds: members(),
      twinId: ref("sample-jobs").nullable(),
      cost: Int32.nullable(),
      grade: z.enum(["low", "high"]).nullable(),
      remark: longText(100).nullable(),
      photos: files(),
    },
    visibleTo: [{ role: roleTo.manage }, { namedIn: "assigneeId" }],
    restricted: { cost: roleTo.manage, grade: roleTo.manage, remark: roleTo.manage },
    onDevice: { status: ["open"] },
    query: {
      filter: ["isPaid", "dueOn", "assigneeId", "crewIds", "grade"],
      sort: ["title", "notes", "hours", "dueOn", "startsAt", "cost", "updatedAt"],
      search,
    },
  });

const jobs = declareJobs(["title", "notes", "remark"]);
const lines = defineCollection("sample-lines", {
  scope: "team",
  fields: { jobId: parent(jobs), part: requiredLine(40).default("Part") },
});
const memos = defineCollection("sample-memos", {
  scope: "user",
  fields: { title: requiredLine(40).default("Memo"), isDone: z.boolean().default(false) },
  onDevice: { isDone: [false] },
});
const marks = defineCollection("sample-marks", { scope: "user", fields: { memoId: parent(memos) } });

const server = await serveDeclared({ jobs, lines, memos, marks });
const { served } = server;
afterAll(() => server.close());

const idsOf = ({ items }) => items.map(({ id }) => id);

/** The member has an open job and a done one, and a third is hidden from them. Each has a line. */
async function arrange() {
  const team = await server.addTeam();
  const [teamId, assigneeId] = [team.id, team.member.id];
  const [open, done, hidden] = await served.jobs.createMany(teamId, [
    { title: "Roof", assigneeId, cost: 77, remark: "Pays late" },
    { title: "Café door", assigneeId, status: "done", cost: 5 },
    { title: "Secret roof", status: "done" },
  ]);
  const parts = await served.lines.createMany(
    teamId,
    [open, done, hidden].map(({ id }) => ({ jobId: id })),
  );
  return { ...team, teamId, api: team.member.api, boss: team.admin.api, open, done, hidden, parts };
}

async function listen({ socket }) {
  const heard = [];
  await socket.connect();
  socket.onAny((name, payload) => heard.push({ name, ...payload }));
  return { heard, next: (name) => vi.waitUntil(() => heard.find((event) => event.name === name)) };
}

test("any query gives, page by page, the rows and the order that a device would", async () => {
  const { id: teamId, admin, member } = await server.addTeam();
  const userIds = [admin.id, member.id];
  const maybe = (...values) => fc.constantFrom(null, ...values);
  const words = [
    "roof",
    "ROOF",
    "Éclair",
    "eclair",
    "Straße",
    "z",
    "100%",
    "a_b",
    "屋根",
    "😀",
    "\uff21",
    "\ufffd",
    "\\",
  ];
  const text = fc
    .array(fc.constantFrom(...words, "x".repeat(98)), { minLength: 1, maxLength: 2 })
    .map((some) => some.join(" "));
  const filters = {
    status: fc.constantFrom("open", "done", "null"),
    isPaid: maybe(true, false),
    dueOn: maybe("2030-01-31", "0987-02-01"),
    assigneeId: maybe(...userIds),
  };
  const values = fc.record({
    ...filters,
    title: text,
    notes: maybe(...words),
    hours: maybe(0, -1.5, 0.1, 1e21),
    cost: maybe(-1, 2),
    startsAt: maybe("2030-01-31T12:00:00.000Z", "2030-01-31T12:00:00.001Z"),
    crewIds: fc.subarray(userIds),
  });
  const rows = await served.jobs.createMany(teamId, await fc.sample(values, { seed: 1, numRuns: 60 }));

  const oneOrMore = (value) =>
    fc.oneof(
      value,
      fc.array(
        value.filter((one) => one !== null),
        { minLength: 1, maxLength: 2 },
      ),
    );
  const rarely = (value) => fc.option(value, { nil: undefined, freq: 2 });
  const inputs = fc.record({
    ...Object.fromEntries(
      Object.entries(filters).map(([key, value]) => [key, rarely(rarely(oneOrMore(value)))]),
    ),
    crewIds: rarely(rarely(oneOrMore(fc.constantFrom(...userIds)))),
    q: rarely(fc.constantFrom(...words, "roof z", "ss", "%")),
    sort: rarely(fc.constantFrom(...jobs.query.sort.flatMap((key) => [key, `-${key}`]))),
  });
  let found = 0;

  await fc.assert(
    fc.asyncProperty(inputs, fc.integer({ min: 3, max: 30 }), async (input, limit) => {
      const { matches, compare } = matcherOf(jobs, toQuestion(jobs, input));
      const expected = rows.filter(matches).sort(compare);
      const ids = [];
      let cursor = "";
      do {
        const page = await admin.api.querySampleJobs({
          teamId,
          ...input,
          limit,
          cursor: cursor || undefined,
        });
        expect(page.total).toBe(expected.length);
        ids.push(...idsOf(page));
        cursor = page.nextCursor;
      } while (cursor);

      expect(ids).toEqual(idsOf({ items: expected }));
      found += ids.length;
    }),
    { seed: 2, numRuns: 250 },
  );
  expect(found).toBeGreaterThan(2000);
}, 60_000);

describe("a query", () => {
  test("finds and counts only my view, on the device or not", async () => {
    const { api, boss, teamId, open, done, hidden, parts } = await arrange();

    expect(await api.querySampleJobs({ teamId })).toMatchObject({
      items: [{ id: done.id }, { id: open.id }],
      total: 2,
    });
    expect(await api.querySampleJobs({ teamId, q: "roof" })).toMatchObject({ total: 1 });
    expect(await api.querySampleJobs({ teamId, id: hidden.id })).toMatchObject({ items: [], total: 0 });
    expect(await api.querySampleLines({ teamId, jobId: [done.id, hidden.id] })).toMatchObject({
      items: [{ id: parts[1].id }],
      total: 1,
    });
    expect(idsOf(await boss.querySampleJobs({ teamId, q: "CAFE" }))).toEqual([done.id]);
  });

  test("neither gives, filters, sorts nor searches a field above my role", async () => {
    const { api, boss, teamId, open, done } = await arrange();

    const rows = [
      ...(await api.querySampleJobs({ teamId })).items,
      await api.getSampleJob({ teamId, id: done.id }),
    ];

    expect(rows.map((row) => "cost" in row || "remark" in row)).toEqual([false, false, false]);
    for (const input of [{ sort: "cost" }, { sort: "-cost" }, { grade: "low" }, { grade: null }])
      await expect(api.querySampleJobs({ teamId, ...input })).rejects.toBeApiError("FORBIDDEN");
    expect(await api.querySampleJobs({ teamId, q: "late" })).toMatchObject({ total: 0 });
    expect(idsOf(await boss.querySampleJobs({ teamId, q: "roof late" }))).toEqual([open.id]);
  });

  test("stops counting at 10,000, and still pages", async () => {
    const { id: teamId, admin } = await server.addTeam();
    await server.db.query(
      "insert into sample_jobs (team_id, title, status) select $1, 'Job ' || n, 'done' from generate_series(10001, 20001) n",
      [teamId],
    );

    const first = await admin.api.querySampleJobs({ teamId, sort: "-title", limit: 1 });
    const second = await admin.api.querySampleJobs({
      teamId,
      sort: "-title",
      limit: 1,
      cursor: first.nextCursor,
    });

    expect([first, second]).toMatchObject([
      { total: 10_000, items: [{ title: "Job 20001" }] },
      { total: 10_000, items: [{ title: "Job 20000" }] },
    ]);
    await expect(admin.api.createSampleJob({ teamId })).resolves.toMatchObject({ title: "Job" });
  }, 30_000);

  test("refuses what it does not take, by name", async () => {
    const { admin, boss, teamId } = await arrange();
    const { nextCursor } = await boss.querySampleJobs({ teamId, sort: "title", limit: 1 });
    const cursorOf = (sort, value) =>
      Buffer.from(JSON.stringify({ sort: `${sort} false`, value, id: randomUUID() })).toString("base64url");

    for (const [query, field] of [
      ["status=lost", "status"],
      ["twinId=1", "twinId"],
      ["sort=status", "sort"],
      ["dueOn=2030-02-31", "dueOn"],
      ["q=%00", "q"],
      ["cursor=nonsense", "cursor"],
      [`sort=-title&cursor=${nextCursor}`, "cursor"],
      [`sort=title&cursor=${cursorOf("title", "\0")}`, "cursor"],
      [`sort=cost&cursor=${cursorOf("cost", 2 ** 40)}`, "cursor"],
      [`sort=dueOn&cursor=${cursorOf("dueOn", "0000-01-01")}`, "cursor"],
    ]) {
      const answer = await request(server, `GET /api/v1/teams/${teamId}/sample-jobs/query?${query}`, admin);
      expect([answer.status, await answer.text()], query).toEqual([422, expect.stringContaining(field)]);
    }
  });

  test("names those of my pending mutations that its rows include", async () => {
    const { api, boss, teamId, done } = await arrange();
    const [mine, theirs] = [randomUUID(), randomUUID()];
    await api.updateSampleJob({ teamId, id: done.id, title: "Mine", mutationId: mine });
    await boss.updateSampleJob({ teamId, id: done.id, title: "Theirs", mutationId: theirs });

    const { mutationIds } = await api.querySampleJobs({ teamId, pendingIds: [mine, theirs, randomUUID()] });

    expect(mutationIds).toEqual([mine]);
  });
});

test("one row is read off the device too, and a hidden one is a missing one", async () => {
  const { api, teamId, done, hidden } = await arrange();
  const refusalOf = (id) =>
    api.getSampleJob({ teamId, id }).catch(({ code, message }) => ({ code, message }));

  expect(await api.getSampleJob({ teamId, id: done.id })).toMatchObject({ title: "Café door" });
  expect(await refusalOf(hidden.id)).toEqual({ ...(await refusalOf(randomUUID())), code: "NOT_FOUND" });
  expect(await refusalOf((await arrange()).open.id)).toMatchObject({ code: "NOT_FOUND" });
});

describe("a row off the device", () => {
  test("is in no list, nor are its children", async () => {
    const { boss, teamId, open, parts } = await arrange();

    expect(idsOf(await boss.listSampleJobs({ teamId }))).toEqual([open.id]);
    expect(idsOf(await boss.listSampleLines({ teamId }))).toEqual([parts[0].id]);
    expect(idsOf(await boss.listSampleLineChanges({ teamId, since: 0 }))).toEqual([parts[0].id]);
  });

  test("leaves by an event, and its writer still gets it as the answer", async () => {
    const { api, member, teamId, open } = await arrange();
    const { next } = await listen(member);

    const closed = await api.updateSampleJob({ teamId, id: open.id, status: "done" });

    expect(closed).toMatchObject({ title: "Roof", status: "done" });
    expect(await next("sample-jobs.changed")).toMatchObject({ items: [], deletedIds: [open.id] });
    expect(await next("sample-lines.changed")).toMatchObject({ version: 4 });
  });

  test("takes its children along, out and in, also after plain SQL", async () => {
    const { api, teamId, open, done, parts } = await arrange();
    const { version: since, epoch } = await api.listSampleLines({ teamId });

    await server.db.query(
      "update sample_jobs set status = case id when $1 then 'done' else 'open' end where id in ($1, $2)",
      [open.id, done.id],
    );

    expect(await api.listSampleLineChanges({ teamId, since, epoch })).toMatchObject({
      items: [{ id: parts[1].id }],
      deletedIds: [parts[0].id],
    });
  });

  test("takes changes, children, references and files", async () => {
    const { api, teamId, open, done } = await arrange();
    const photo = await api.uploadCollectionFile({ teamId, file: new File(["A"], "a.txt") });

    await api.updateSampleJob({ teamId, id: done.id, photos: [photo.id] });
    await api.updateSampleJob({ teamId, id: open.id, twinId: done.id });
    await api.createSampleLine({ teamId, jobId: done.id });

    expect(await api.querySampleLines({ teamId, jobId: done.id })).toMatchObject({ total: 2 });
    expect(await (await api.downloadCollectionFile({ teamId, id: photo.id })).text()).toBe("A");
  });

  test("works the same in a user's own collection", async () => {
    const [ada, ben] = [await server.addUser(), await server.addUser()];
    const memo = await ada.api.createSampleMemo({});
    const mark = await ada.api.createSampleMark({ memoId: memo.id });
    const { next } = await listen(ada);

    await ada.api.updateSampleMemo({ id: memo.id, isDone: true });

    expect(await next("sample-memos.changed")).toMatchObject({ items: [], deletedIds: [memo.id] });
    expect(await ada.api.listSampleMarkChanges({ since: mark.version })).toMatchObject({
      deletedIds: [mark.id],
    });
    expect(idsOf(await ada.api.querySampleMarks({ memoId: memo.id }))).toEqual([mark.id]);
    expect(await ben.api.querySampleMemos({})).toMatchObject({ total: 0 });
    await expect(ben.api.getSampleMemo({ id: memo.id })).rejects.toBeApiError("NOT_FOUND");
  });
});

test("a list that is longer than was asked for says so, counting only my share", async () => {
  const { api, boss, teamId } = await arrange();
  await served.jobs.create(teamId, {});

  expect(await boss.listSampleJobs({ teamId, atMost: 1 })).toMatchObject({ items: [], isTooLarge: true });
  expect((await api.listSampleJobs({ teamId, atMost: 1 })).items).toHaveLength(1);
});

test("an event does not give a new reader what a row said before SQL rewrote and shared it", async () => {
  const { member, teamId, hidden } = await arrange();
  const { heard, next } = await listen(member);

  await served.platform.db.transaction(async (tx) => {
    await served.jobs.update(teamId, hidden.id, { title: "Secret news", status: "open" }, { tx });
    await tx.execute(
      sql`update sample_jobs set title = 'Shared', assignee_id = ${member.id} where id = ${hidden.id}`,
    );
  });

  await next("sample-jobs.changed");
  expect(JSON.stringify(heard)).not.toContain("Secret");
});

test("a migration changes what is searched, in the rows that exist and with an index", async () => {
  const { done } = await arrange();
  const tablesOf = (search) => ({ ...server.tables, jobs: collectionTable(declareJobs(search)) });
  const read = async () =>
    (await server.db.query("select * from sample_jobs where id = $1", [done.id])).rows[0];
  const countIndexes = async () =>
    (await server.db.query("select from pg_indexes where indexname like 'sample_jobs_by_query_search%'"))
      .rowCount;

  await server.migrate(server.tables, tablesOf(["notes", "remark"]));
  expect([(await read()).query_search, await countIndexes()]).toEqual(["", 2]);

  await server.migrate(tablesOf(["notes", "remark"]), tablesOf([]));
  expect([(await read()).query_search, await countIndexes()]).toEqual([undefined, 0]);

  await server.migrate(tablesOf([]), tablesOf(["title"]));
  expect([(await read()).query_search, await countIndexes()]).toEqual(["cafe door", 1]);
}, 60_000);
