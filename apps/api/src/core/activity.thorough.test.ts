import { randomBytes } from "node:crypto";
import { defineContract, Empty, Id, roleTo } from "@repo/models";
import { sql } from "drizzle-orm";
import pg from "pg";
import { afterAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { createTestServer } from "#kit/testing";
import { startCollector } from "../testing/collector.ts";

const inTeam = z.object({ teamId: Id });
const Work = z.object({ how: z.string(), text: z.string().default("") });
const contract = defineContract({
  routes: {
    doSample: {
      method: "post",
      path: "/teams/:teamId/samples/:slug",
      summary: "Work",
      role: roleTo.read,
      params: inTeam.extend({ slug: z.string() }),
      body: Work,
    },
  },
  clientEvents: {
    "sample.do": { summary: "Work", role: roleTo.read, payload: Work.extend(inTeam.shape), reply: Empty },
  },
});

/** Holds its first caller until there is a second. */
const met = Promise.withResolvers();
let arrivals = 0;
function meet() {
  if (++arrivals === 2) met.resolve();
  return met.promise;
}

function createHandlers({ db, jobs, teams }) {
  const sleepAtOnce = (length) =>
    Promise.all(Array.from({ length }, () => db.execute(sql`select pg_sleep(0.05)`)));
  const ways = {
    nothing: () => {},
    threeQueries: () => sleepAtOnce(3),
    moreThanThePool: () => sleepAtOnce(9),
    sleep: ({ text }) => db.execute(sql`select pg_sleep(0.25), 'written in', ${text}::text`),
    lockTeam: ({ teamId }) => db.transaction((tx) => teams.lock(tx, teamId)),
    updateTeam: ({ teamId }) => db.execute(sql`update teams set name = 'New' where id = ${teamId}`),
    queue: ({ text }) => db.transaction((tx) => job.enqueue(tx, { text })),
    throw: ({ text }) => Promise.reject(new Error(`Cannot use ${text} here`)),
    throwLater: ({ text }) =>
      db.transaction(async (tx) =>
        tx.afterCommit(() => db.execute(sql`select pg_sleep(0.05)`).then(() => ways.throw({ text }))),
      ),
    deadlock: ({ teamId, text }) =>
      db.transaction(async (tx) => {
        for (const key of text) {
          await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${teamId + key}))`);
          await meet();
        }
      }),
    parse: ({ text }) => JSON.parse(text),
    castStored: ({ text }) => db.execute(sql`select upper(${text})::uuid`),
  };
  const job = jobs.define("sample-job", {
    payload: z.object({ text: z.string() }),
    retries: 0,
    async run({ text }) {
      await db.execute(sql`select 1`);
      if (text) throw new Error(`Cannot use ${text} here`);
    },
  });
  const handle = async (input) => void (await ways[input.how](input));
  return { doSample: handle, "sample.do": (input) => handle(input).then(() => ({})) };
}

const collector = await startCollector();
const server = await createTestServer({
  env: { SLOW_QUERY_MS: "200", DATABASE_POOL_SIZE: "4", OTEL_EXPORTER_OTLP_ENDPOINT: `${collector.url}/` },
  extra: { contract, createHandlers },
});
afterAll(async () => {
  await server.close();
  await collector[Symbol.asyncDispose]();
});

const linesWith = (fields) =>
  server.logs
    .map((line) => JSON.parse(line))
    .filter((line) => Object.entries(fields).every(([name, value]) => line[name] === value));

async function request({ id, member }, body, { slug = "one", headers } = {}) {
  const response = await fetch(`${server.url}/api/v1/teams/${id}/samples/${slug}`, {
    method: "POST",
    headers: { authorization: `Bearer ${member.token}`, "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
  return linesWith({ msg: "request", requestId: response.headers.get("x-request-id") })[0];
}

/** Holds the team's row until something has waited for it for 400 ms, and `isSeen`. */
async function whileTeamIsHeld(team, work, isSeen) {
  const holder = await server.db.connect();
  await holder.query("begin");
  await holder.query("select from teams where id = $1 for update", [team.id]);
  const done = work();
  const waiting = `select from pg_stat_activity where datname = current_database()
    and wait_event_type = 'Lock' and query_start < now() - interval '400 ms'`;
  await expect.poll(async () => (await server.db.query(waiting)).rowCount).toBeGreaterThan(0);
  await expect.poll(isSeen).toBe(true);
  await holder.query("commit");
  holder.release();
  return done;
}

describe("the log", () => {
  test("has a request's user, team and queries, and counts those that overlap once", async () => {
    const team = await server.addTeam();
    const plain = await request(team, { how: "nothing" });

    const line = await request(team, { how: "threeQueries" });

    expect(line).toMatchObject({
      userId: team.member.id,
      teamId: team.id,
      queries: plain.queries + 3,
      lockMs: 0,
    });
    expect(line.dbMs).toBeGreaterThanOrEqual(50);
    expect(line.dbMs).toBeLessThanOrEqual(line.ms + 1);
  });

  test("gives each request its own queries when they wait for connections", async () => {
    const team = await server.addTeam();
    const ways = Array.from({ length: 12 }, (_, index) => (index % 2 ? "nothing" : "threeQueries"));

    const lines = await Promise.all(ways.map((how) => request(team, { how })));

    // One query finds the role. Of the requests that share a look-up of their session, the first counts it.
    for (const [index, { queries }] of lines.entries())
      expect(queries).toBeOneOf(index % 2 ? [1, 2] : [4, 5]);
  });

  test("has the wait for a connection", async () => {
    const { poolMs } = await request(await server.addTeam(), { how: "moreThanThePool" });
    expect(poolMs).toBeGreaterThanOrEqual(50);
  });

  test.for(["lockTeam", "updateTeam"])("has the wait for a lock: %s", async (how) => {
    const team = await server.addTeam();

    using query = vi.spyOn(pg.Client.prototype, "query");
    const isSeen = () =>
      how === "lockTeam" ||
      query.mock.settledResults.some(({ value }) => value?.rows?.[0]?.query?.startsWith("update teams"));

    const { requestId, lockMs } = await whileTeamIsHeld(team, () => request(team, { how }), isSeen);

    expect(lockMs).toBeGreaterThanOrEqual(390);
    expect(linesWith({ msg: "A slow statement", requestId })).toContainEqual(
      expect.objectContaining({ waitedForLock: true, query: expect.stringContaining("teams") }),
    );
  });

  test("has a slow statement without its values, and does not take it for a lock", async () => {
    const team = await server.addTeam();

    const { requestId, dbMs, lockMs } = await request(team, { how: "sleep", text: "Typed" });

    expect([dbMs >= 250, lockMs]).toEqual([true, 0]);
    expect(linesWith({ msg: "A slow statement", requestId })).toContainEqual(
      expect.objectContaining({ waitedForLock: false, query: "select pg_sleep(0.25), '…', $1::text" }),
    );
  });

  test("has a deadlock, under the request that ran again", async () => {
    const team = await server.addTeam();

    const lines = await Promise.all(["ab", "ba"].map((text) => request(team, { how: "deadlock", text })));

    const warnings = lines.flatMap(({ requestId }) => linesWith({ requestId })).filter(({ err }) => err);
    expect(lines).toMatchObject([{ status: 204 }, { status: 204 }]);
    expect(warnings[0]).toMatchObject({ msg: expect.stringContaining("deadlocked"), err: { code: "40P01" } });
  });

  test("has the team of a request whose input is refused", async () => {
    const team = await server.addTeam();
    expect(await request(team, {})).toMatchObject({ status: 422, userId: team.member.id, teamId: team.id });
  });

  test("has each event, under the id that its refusal names", async () => {
    const { id: teamId, member } = await server.addTeam();
    await member.socket.connect();

    await member.socket.emit("sample.do", { teamId, how: "threeQueries" });
    const { requestId } = await member.socket
      .emit("sample.do", { teamId, how: "parse" })
      .catch((error) => error);

    expect(linesWith({ msg: "event", teamId })).toMatchObject([
      { event: "sample.do", result: "ok", userId: member.id, queries: 4, lockMs: 0 },
      { result: "INTERNAL", requestId },
    ]);
  });

  test("has each job, with the user and team that queued it", async () => {
    const team = await server.addTeam();

    await request(team, { how: "queue" });
    await server.runJobs();

    expect(linesWith({ msg: "job", teamId: team.id })).toMatchObject([
      { job: "sample-job", result: "done", userId: team.member.id, queries: 1, dbMs: expect.any(Number) },
    ]);
  });
});

const newTraceId = () => randomBytes(16).toString("hex");
const spansOf = (traceId) => collector.spans.filter((span) => span.traceId === traceId);

describe("a trace", () => {
  test("continues the caller's, through the request and its statements to the job that it queues", async () => {
    const [team, traceId] = [await server.addTeam(), newTraceId()];
    const headers = { traceparent: `00-${traceId}-00f067aa0ba902b7-01` };

    const line = await request(team, { how: "queue" }, { headers });
    await server.runJobs();

    await expect.poll(() => spansOf(traceId).map(({ name }) => name)).toContain("sample-job");
    const childrenOf = (spanId) => spansOf(traceId).filter((span) => span.parentSpanId === spanId);
    const [root] = childrenOf("00f067aa0ba902b7");
    expect(root).toMatchObject({
      name: "POST /api/v1/teams/:teamId/samples/:slug",
      attributes: { "http.response.status_code": 204, "user.id": team.member.id, "app.team_id": team.id },
    });
    expect(line.traceId).toBe(traceId);
    const statements = childrenOf(root.spanId).filter((span) => span.attributes["db.query.text"]);
    expect(statements).toHaveLength(line.queries);
    const job = childrenOf(root.spanId).find(({ name }) => name === "sample-job");
    expect(childrenOf(job.spanId)).toMatchObject([
      { name: "SELECT", attributes: { "db.query.text": "select 1" } },
    ]);
  });

  test("starts at each event, and marks a failure", async () => {
    const { id: teamId, member } = await server.addTeam();
    await member.socket.connect();

    await member.socket.emit("sample.do", { teamId, how: "parse" }).catch(() => {});

    const [{ traceId }] = linesWith({ msg: "event", teamId });
    await expect
      .poll(() => spansOf(traceId).at(-1))
      .toMatchObject({ name: "sample.do", status: { code: 2 }, attributes: { "error.type": "INTERNAL" } });
  });

  test("starts anew after a header that is no traceparent, and is not sent if the caller's is not", async () => {
    const [team, unsampled] = [await server.addTeam(), newTraceId()];

    await request(
      team,
      { how: "nothing" },
      { headers: { traceparent: `00-${unsampled}-00f067aa0ba902b7-00` } },
    );
    const { traceId } = await request(team, { how: "nothing" }, { headers: { traceparent: "nonsense" } });

    await expect.poll(() => spansOf(traceId).length).toBeGreaterThan(0);
    expect(spansOf(unsampled)).toEqual([]);
  });

  test("that no collector takes is dropped with a warning, and fails no request", async () => {
    await using lonely = await createTestServer({
      env: { OTEL_EXPORTER_OTLP_ENDPOINT: `${collector.url}/wrong` },
    });
    const ada = await lonely.addUser();

    await ada.api.getMe();

    await expect.poll(() => lonely.logs.join()).toContain("Traces were dropped");
  });
});

test("nothing that was typed, and no token, reaches the log or a trace", async () => {
  const team = await server.addTeam();
  const text = "Canary in a coal mine";

  for (const how of ["throw", "throwLater", "parse", "castStored", "sleep", "queue"])
    await request(team, { how, text });
  await server.runJobs();
  await fetch(`${server.url}/api/canary?token=canary`);
  const last = await request(team, { how: "nothing" }, { slug: "canary" });

  await expect.poll(() => spansOf(last.traceId).at(-1)?.name).toMatch(/^POST/);
  expect(last.path).toBe(`/api/v1/teams/${team.id}/samples/*`);
  await expect.poll(() => server.logs.filter((line) => line.includes("Cannot use … here"))).toHaveLength(3);
  const written = JSON.stringify([server.logs, collector.spans]);
  expect(written).not.toMatch(/canary/i);
  expect(written).not.toContain(team.member.token);
});
