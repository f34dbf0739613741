import { sql } from "drizzle-orm";
import { PgBoss } from "pg-boss";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { connectAlone } from "../db/connect-alone.ts";
import { startServerWith } from "../testing/platform-server.ts";
import { heartbeatSeconds } from "./boss.ts";
import { PermanentFailure } from "./permanent-failure.ts";

/** A server with one job, "work", which calls `run`. */
const start = (definition = {}, options = {}) =>
  startServerWith(({ jobs, db }) => {
    const run = vi.fn(definition.run);
    const job = jobs.define("work", { payload: z.string(), ...definition, run });
    const seen = () => run.mock.calls.map(([payload]) => payload);
    return { job, run, seen, enqueue: (...rest) => job.enqueue(db, ...rest) };
  }, options);

const beside = ({ databaseUrl }) => ({ env: { DATABASE_URL: databaseUrl } });
const stored = async ({ db }) => (await db.query("select * from pgboss.job")).rows;
const logged = ({ logs }, text) => logs.filter((line) => line.includes(text));
const tries = async ({ platform }, result) =>
  Number(new RegExp(`{name="work",result="${result}"} (\\d+)`).exec(await platform.metrics.metrics())[1]);
const fail = () => Promise.reject(new Error("No \0 luck"));
const untilAborted = (_, { signal }) => new Promise((resolve) => signal.addEventListener("abort", resolve));

/** A pg-boss of its own, as an operator might have, until the running test ends. */
async function startBoss({ databaseUrl }, options) {
  const boss = new PgBoss({ connectionString: databaseUrl, supervise: false, schedule: false, ...options });
  onTestFinished(() => boss.stop());
  return boss.start();
}

/** The test server prints what is logged as an error. */
function hideErrors() {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
}

test("a transaction needs no second connection for a kind of job that another node added during the start", async () => {
  const startAlone = PgBoss.prototype.start;
  const spies = [
    vi.spyOn(PgBoss.prototype, "start").mockImplementation(async function () {
      await startAlone.call(this);
      await this.getDb().executeSql(`select pgboss.create_queue('work', '{"policy": "standard"}')`);
      return this;
    }),
    // A worker's first poll would look the queue up.
    vi.spyOn(PgBoss.prototype, "work").mockResolvedValue("idle"),
  ];
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });
  const server = await start({}, { env: { DATABASE_POOL_SIZE: "2" } });
  const { db } = server.platform;
  const bothOpen = Promise.withResolvers();

  await Promise.all([
    db.transaction((tx) => bothOpen.promise.then(() => server.job.enqueue(tx, "first"))),
    db.transaction((tx) => {
      bothOpen.resolve();
      return server.job.enqueue(tx, "second");
    }),
  ]);

  expect(await stored(server)).toHaveLength(2);
});

test("a job exists only if its transaction commits, starts unasked, and leaves nothing", async () => {
  const server = await start();
  const { db } = server.platform;

  const undone = db.transaction((tx) => server.job.enqueue(tx, "rolled back").then(fail));
  await expect(undone).rejects.toThrow("luck");
  await db.transaction(async (tx) => {
    await server.job.enqueue(tx, "committed");
    await server.runJobs();
    expect(server.seen()).toEqual([]);
  });

  // Sooner than the idle look, which is 15 seconds away.
  await expect.poll(server.seen, { timeout: 10_000 }).toEqual(["committed"]);
  await server.runJobs();
  expect([await stored(server), await tries(server, "done")]).toEqual([[], 1]);
});

test("a payload is parsed as JSON, once on the way in and once on the way out", async () => {
  const payload = z.object({
    at: z.coerce.date(),
    n: z.number().transform((n) => n + 1),
    raw: z.date().optional(),
  });
  const server = await start({ payload });
  const at = new Date(0);

  await expect(server.enqueue({ at, n: "1" })).rejects.toThrow(/"work", as JSON, does not fit.*n/);
  await expect(server.enqueue({ at, n: 1, raw: at })).rejects.toThrow(/as JSON.*raw/);
  await expect(server.enqueue({ at, n: 1 }, { delaySeconds: -1 })).rejects.toThrow("delaySeconds");
  await server.enqueue({ at, n: 1 });
  await server.runJobs();
  expect(server.seen()).toEqual([{ at, n: 2 }]);

  await server.enqueue({ at, n: 1 }, { delaySeconds: 600 });
  await server.db.query(`update pgboss.job set data = '{"payload":"of another release"}'`);
  await server.runJobs({ afterSeconds: 600 });
  expect(server.run).toHaveBeenCalledOnce();
  expect(logged(server, "does not fit its schema")).toHaveLength(1);
});

test("a delay is kept, over a restart too, and a short one needs no idle look", async () => {
  const seen = [];
  const server = await start({ run: (payload) => seen.push(payload) });
  await server.enqueue("later", { delaySeconds: 3600 });
  await server.enqueue("soon", { delaySeconds: 0.1 });
  await expect.poll(() => seen, { timeout: 10_000 }).toEqual(["soon"]);

  await server.restart();
  await server.runJobs({ afterSeconds: 3000 });
  expect(seen).toEqual(["soon"]);
  await server.runJobs({ afterSeconds: 600 });
  expect(seen).toEqual(["soon", "later"]);
});

test("retries back off and end, and failures reach the log and the metrics without the payload", async () => {
  hideErrors();
  const server = await start({ run: fail, retries: 2, retryDelaySeconds: 500 });
  const wait = "select ceil(extract(epoch from start_after - started_on))::int as seconds from pgboss.job";
  await server.enqueue("a secret");
  await server.runJobs();

  for (const least of [500, 1000]) {
    const [{ seconds }] = (await server.db.query(wait)).rows;
    expect(seconds).toBeGreaterThanOrEqual(least);
    expect(seconds).toBeLessThan(2 * least + 60);
    await server.runJobs({ afterSeconds: seconds });
  }
  await server.runJobs({ afterSeconds: 86_400 });

  expect(server.run.mock.calls.map(([, { attempt }]) => attempt)).toEqual([1, 2, 3]);
  expect([await tries(server, "retried"), await tries(server, "failed")]).toEqual([2, 1]);
  expect(logged(server, "luck").map((line) => JSON.parse(line).level)).toEqual([40, 40, 50]);
  expect(logged(server, "a secret")).toEqual([]);
  expect(await stored(server)).toMatchObject([
    { state: "failed", output: { message: "No  luck" }, deletion_seconds: 14 * 86_400 },
  ]);
});

test("a permanent failure is not retried, and a try that hangs times out", async () => {
  hideErrors();
  const run = (payload) =>
    payload === "hang" ? new Promise(() => {}) : Promise.reject(new PermanentFailure("No"));
  const server = await start({ run, timeoutSeconds: 1 });
  await server.enqueue("hang");
  await server.enqueue("refuse");
  await server.runJobs();

  const states = Object.fromEntries((await stored(server)).map(({ data, state }) => [data.payload, state]));
  expect(states).toEqual({ hang: "retry", refuse: "failed" });
  expect(server.run.mock.calls.find(([payload]) => payload === "hang")[1].signal.aborted).toBe(true);
});

test("a slow kind keeps to its concurrency and holds up no other, and runJobs follows a chain", async () => {
  const mayEnd = Promise.withResolvers();
  const [slowRun, quickRun] = [vi.fn(() => mayEnd.promise), vi.fn()];
  const { slow, quick, platform, runJobs } = await startServerWith(({ jobs, db }) => {
    const quick = jobs.define("quick", { payload: z.void(), run: quickRun });
    const run = () => slowRun().then(() => quick.enqueue(db));
    return { quick, slow: jobs.define("slow", { payload: z.void(), concurrency: 2, run }) };
  });
  for (let count = 0; count < 5; count++) await slow.enqueue(platform.db);
  await quick.enqueue(platform.db);

  await expect.poll(() => [slowRun.mock.calls.length, quickRun.mock.calls.length]).toEqual([2, 1]);
  mayEnd.resolve();
  await runJobs();
  expect(quickRun).toHaveBeenCalledTimes(6);
});

test("two nodes run each job once, and a node leaves alone what it has no handler for", async () => {
  const one = await start();
  const [other, older] = await Promise.all([
    start({}, beside(one)),
    startServerWith(() => ({}), beside(one)),
  ]);
  const payloads = Array.from({ length: 30 }, (_, index) => String(index + 10));
  for (const payload of payloads) await one.enqueue(payload, { delaySeconds: 600 });
  await Promise.all([one.runJobs({ afterSeconds: 600 }), other.runJobs({ afterSeconds: 600 })]);
  expect([...one.seen(), ...other.seen()].sort()).toEqual(payloads);

  await Promise.all([one.platform.jobs.stop(0), other.platform.jobs.stop(0)]);
  await one.enqueue("waits");
  await older.runJobs();
  expect(await stored(older)).toMatchObject([{ state: "created" }]);
  await other.restart();
  await other.runJobs();
  expect(await stored(older)).toEqual([]);
});

test("a shutdown lets a job finish", async () => {
  const mayEnd = Promise.withResolvers();
  const finished = vi.fn();
  const server = await start({
    run: () => mayEnd.promise.then(() => server.platform.db.execute(sql`select`)).then(finished),
  });
  await server.enqueue("slow");
  await expect.poll(server.seen).toEqual(["slow"]);

  const restarted = server.restart();
  await expect.poll(() => fetch(`${server.url}/healthz`).catch(() => "closed")).toBe("closed");
  mayEnd.resolve();
  await restarted;
  await server.runJobs();

  expect(finished).toHaveBeenCalledOnce();
  expect(await stored(server)).toEqual([]);
});

test("a job that a shutdown cuts off is taken up at once, with no retries too", async () => {
  const one = await start({ run: untilAborted, retries: 0 });
  await one.enqueue("long");
  await expect.poll(one.seen).toEqual(["long"]);

  await one.platform.jobs.stop(0);
  await expect.poll(() => stored(one)).toMatchObject([{ state: "retry" }]);
  const other = await start({}, beside(one));
  await other.runJobs();

  expect([other.seen(), await tries(one, "interrupted")]).toEqual([["long"], 1]);
});

test("a silent node's job is taken up, with no retries too, but not if it kills every node", async () => {
  hideErrors();
  const server = await start({ retries: 0, retryDelaySeconds: 3600 });
  const left = { alive: [5, 0], dead: [heartbeatSeconds + 1, 0], poison: [heartbeatSeconds + 1, 3] };
  for (const [payload, [seconds, count]] of Object.entries(left)) {
    await server.enqueue(payload, { delaySeconds: 600 });
    await server.db.query(
      `update pgboss.job set state = 'active', start_after = now(), started_on = now(), retry_count = $3,
       heartbeat_on = now() - make_interval(secs => $2) where data->>'payload' = $1`,
      [payload, seconds, count],
    );
  }
  // What each node's pg-boss does every ten seconds.
  await (await startBoss(server)).supervise();
  await server.runJobs({ afterSeconds: 5 });

  expect(server.seen()).toEqual(["dead"]);
  expect(logged(server, "Its node died on each try")).toHaveLength(1);
});

// part: release-2
test.for([0, 2])(
  "a job that release 2 queued with %i retries keeps them, and gets a heartbeat",
  async (retries) => {
    hideErrors();
    const server = await start({ run: fail, retries, retryDelaySeconds: 3000 });
    await (await startBoss(server)).send(
      "work",
      { payload: "old" },
      { retryLimit: retries, retryDelay: 3000, retryBackoff: true },
    );

    for (let round = 0; round < 5; round++) await server.runJobs({ afterSeconds: 3600 });

    expect(server.seen()).toEqual(Array(retries + 1).fill("old"));
    expect(await stored(server)).toMatchObject([{ state: "failed", heartbeat_seconds: heartbeatSeconds }]);
  },
);

test("the metrics say how long a job that is due has waited", async () => {
  const server = await start();
  await server.platform.jobs.stop(0);
  const boss = await startBoss(server);
  await server.enqueue("not due", { delaySeconds: 600 });
  await boss.send("work", {}, { startAfter: new Date(Date.now() - 100_000) });
  await boss.supervise();

  expect(await server.platform.metrics.metrics()).toMatch(/job_overdue_seconds{name="work"} 1\d\d\b/);
});

test("an outage is logged once, and a job that ended during it does not run again", async () => {
  const mayEnd = Promise.withResolvers();
  const server = await start({ run: () => mayEnd.promise });
  await server.enqueue("once");
  await expect.poll(server.seen).toEqual(["once"]);
  const database = new URL(server.databaseUrl).pathname.slice(1);
  await using admin = await connectAlone({ DATABASE_URL: server.databaseUrl.replace(database, "postgres") });
  const cutConnections = "select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = $1";

  // As after a failover.
  await admin.query(`alter database "${database}" set default_transaction_read_only = on`);
  await admin.query(cutConnections, [database]);
  mayEnd.resolve();
  // It has every worker look, and ends only once they can.
  const looked = server.runJobs();
  await expect.poll(() => logged(server, "Could not look for jobs")).not.toEqual([]);
  await admin.query(`alter database "${database}" reset default_transaction_read_only`);

  await admin.query(cutConnections, [database]);
  await Promise.all([looked, server.runJobs()]);

  expect(await stored(server)).toEqual([]);
  expect(server.seen()).toEqual(["once"]);
  expect(logged(server, "Could not look for jobs")).toHaveLength(1);
});

describe("a schedule", () => {
  const yearly = (run, options) =>
    startServerWith(({ jobs }) => ({ nothing: jobs.schedule("yearly", "0 0 1 1 *", run) }), {
      ...options,
      pausesSchedules: false,
    });
  const runsOf = async (server) => (await stored(server)).filter(({ name }) => name === "yearly");

  /** As if every node had been off for three years. It resolves once a new node's clock has come round. */
  async function passYears(server) {
    await server.db.query(`
      update pgboss.schedule set sent_on = now() - interval '3 years', created_on = now() - interval '3 years' where name = 'yearly';
      update pgboss.version set cron_on = now() - interval '3 years'`);
    const cameRound =
      "select from pgboss.schedule where name = 'yearly' and sent_on > now() - interval '2 years'";
    await startBoss(server, { schedule: true });
    await expect.poll(async () => (await server.db.query(cameRound)).rowCount).toBe(1);
  }

  test("runs once for all nodes and all times that were missed, and stops with the last node that has it", async () => {
    const run = vi.fn();
    const newer = await startServerWith(() => ({}), { pausesSchedules: false });
    const nodes = await Promise.all([yearly(run, beside(newer)), yearly(run, beside(newer))]);
    const runAll = () => Promise.all(nodes.map((node) => node.runJobs()));
    await runAll();
    expect(run).not.toHaveBeenCalled();

    await newer.restart();
    await passYears(newer);
    await runAll();
    expect(run).toHaveBeenCalledOnce();

    await Promise.all(nodes.map((node) => node.close()));
    const boss = await startBoss(newer);
    await boss.send("yearly");
    await newer.restart();
    expect(await boss.getSchedule("yearly")).not.toBeNull();

    await newer.db.query("update pgboss.job set created_on = now() - interval '2 days'");
    await newer.restart();
    expect(await boss.getSchedule("yearly")).toBeNull();
  });

  test("does not overlap itself, and goes on after a run that failed for good", async () => {
    hideErrors();
    const mayEnd = Promise.withResolvers();
    const run = vi.fn().mockReturnValueOnce(mayEnd.promise);
    const one = await yearly(run);
    await passYears(one);
    await expect.poll(() => run).toHaveBeenCalledOnce();

    const other = await yearly(run, beside(one));
    for (let times = 0; times < 2; times++) await other.runSchedule("yearly");
    expect(run).toHaveBeenCalledOnce();

    mayEnd.reject(new PermanentFailure("No"));
    await one.runJobs();
    await other.runJobs();
    expect(run).toHaveBeenCalledTimes(2);
    expect(await runsOf(one)).toEqual([]);
    await expect(one.runSchedule("daily")).rejects.toThrow(/no schedule "daily", only .*yearly/);
  });
});

test("a mistake in a definition stops the start, and says what to mend", async () => {
  const server = await start();
  const work = { payload: z.string(), run() {} };
  const mistakes = [
    [(jobs) => jobs.define("Send digest", work), /"Send digest".*a-z/],
    [(jobs) => jobs.define("prune-collections", work), /has that name/],
    [(jobs) => jobs.define("work", { ...work, concurrency: 0 }), /concurrency/],
    [(jobs) => jobs.schedule("tidy", "61 * * * *", work.run), /"tidy" cannot use "61 \* \* \* \*"/],
    [(jobs) => jobs.schedule("tidy", "0 *", work.run), /five fields/],
    [(jobs) => jobs.schedule("tidy", "0 0 30 2 *", work.run), /"tidy" cannot use/],
  ];
  for (const [define, message] of mistakes) {
    await expect(startServerWith(({ jobs }) => define(jobs), beside(server))).rejects.toThrow(message);
  }
  expect(() => server.platform.jobs.define("late", work)).toThrow("The server has started");
});
