import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { findFreePort } from "@repo/postgres";
import { PgBoss } from "pg-boss";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { createTestServer } from "../testing/index.ts";
import { startPgBouncer } from "../testing/pgbouncer.ts";
import { startServerWith } from "../testing/platform-server.ts";
import { prepareSmtp } from "../testing/smtp.ts";
import { createTestDatabase } from "../testing/test-database.ts";
import { heartbeatSeconds } from "./boss.ts";

test("through a transaction pooler, two nodes run each job, retry and scheduled time once", async () => {
  const DATABASE_URL = await startPgBouncer(["pool_mode = transaction", "default_pool_size = 2"]);
  const [done, ticks] = [[], []];
  const run = (n, { attempt }) =>
    attempt === 1 && n % 2 ? Promise.reject(new Error("Not yet")) : done.push(n);
  const start = () =>
    startServerWith(
      ({ jobs }) => {
        jobs.schedule("tick", "*/3 * * * * *", () => ticks.push(Date.now()));
        return { job: jobs.define("work", { payload: z.number(), retryDelaySeconds: 1, run }) };
      },
      { env: { DATABASE_URL, DATABASE_POOLER: "on" }, pausesSchedules: false },
    );
  const began = Date.now();
  const nodes = await Promise.all([start(), start()]);

  const numbers = Array.from({ length: 40 }, (_, index) => index);
  await Promise.all(
    numbers.map((n) => nodes[n % 2].platform.db.transaction((tx) => nodes[n % 2].job.enqueue(tx, n))),
  );

  await expect.poll(() => done.toSorted((a, b) => a - b)).toEqual(numbers);
  await expect.poll(() => ticks.length).toBeGreaterThan(1);
  expect(ticks.length).toBeLessThanOrEqual(Math.floor(Date.now() / 3000) - Math.floor(began / 3000));
});

/** The API of `jobs-node.ts`, until `cleanup`. */
async function spawnNode(cleanup, env) {
  const PORT = String(await findFreePort());
  const DATA_DIR = cleanup.use(await mkdtempDisposable(join(tmpdir(), "jobs-node-"))).path;
  const child = spawn(process.execPath, [join(import.meta.dirname, "../testing/jobs-node.ts")], {
    env: { NODE_ENV: "test", AUTH_SECRET: "a-secret-that-only-the-tests-use", PORT, DATA_DIR, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const kill = (signal) => Promise.all([exited, child.kill(signal)]).then(([[code]]) => code);
  cleanup.defer(() => kill("SIGKILL"));
  const lines = [];
  createInterface(child.stdout).on("line", (line) => lines.push(line));
  const logs = (text) => vi.waitUntil(() => lines.some((line) => line.includes(text)), { timeout: 60_000 });

  await logs("The API is at");
  return { kill, logs, get: (path) => fetch(`http://localhost:${PORT}${path}`) };
}

/** A relay to Postgres that counts the statements which it reports as complete. */
async function countStatements(cleanup, databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const tally = { count: 0, url: "" };
  const relay = createServer((client) => {
    const postgres = connect(target);
    pipeline(client, postgres, client, () => {});
    let unread = Buffer.alloc(0);
    postgres.on("data", (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      // A message is a letter and its length. "C" is CommandComplete.
      while (unread.length >= 5 && unread.length > unread.readInt32BE(1)) {
        if (unread.toString("latin1", 0, 1) === "C") tally.count++;
        unread = unread.subarray(1 + unread.readInt32BE(1));
      }
    });
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  cleanup.defer(() => void relay.close());
  url.host = `127.0.0.1:${relay.address().port}`;
  return Object.assign(tally, { url: url.href });
}

// These wait on the real clock, so they do it side by side.
describe("in real time", { concurrent: true, timeout: 180_000 }, () => {
  test("a killed node's job is taken up within two minutes", async () => {
    await using cleanup = new AsyncDisposableStack();
    const DATABASE_URL = await createTestDatabase(cleanup);
    const node = await spawnNode(cleanup, { DATABASE_URL });
    await node.get("/hold");
    await node.logs("Holding");
    await node.kill("SIGKILL");
    const killedAt = Date.now();

    const run = vi.fn();
    const createHandlers = ({ jobs }) => jobs.define("hold", { payload: z.void(), run }) && {};
    cleanup.use(await createTestServer({ env: { DATABASE_URL }, extra: { createHandlers } }));
    await vi.waitUntil(() => run.mock.calls.length, { timeout: 120_000 });
    console.log(`Taken up ${Date.now() - killedAt} ms after the kill`);
  });

  test("a long job stays with its live node, until a shutdown hands it over", async () => {
    await using cleanup = new AsyncDisposableStack();
    const DATABASE_URL = `${await createTestDatabase(cleanup)}?idle_in_transaction_session_timeout=600000`;
    const node = await spawnNode(cleanup, { DATABASE_URL });
    await node.get("/hold");
    await node.logs("Holding");
    const run = vi.fn();
    const createHandlers = ({ jobs }) => jobs.define("hold", { payload: z.void(), run }) && {};
    const other = cleanup.use(await createTestServer({ env: { DATABASE_URL }, extra: { createHandlers } }));

    const isLong = `select from pgboss.job where name = 'hold' and started_on < now() - interval '${heartbeatSeconds + 15}s'`;
    await vi.waitUntil(async () => (await other.db.query(isLong)).rowCount, {
      timeout: 90_000,
      interval: 500,
    });
    await other.runJobs();
    expect(run).not.toHaveBeenCalled();

    const stoppedAt = Date.now();
    expect(await node.kill("SIGTERM")).toBe(0);
    console.log(`Exited ${Date.now() - stoppedAt} ms after SIGTERM`);
    await other.runJobs();
    expect(run).toHaveBeenCalledOnce();
  });

  test("a mail asked for while SMTP is down arrives after a crash, within a minute", async () => {
    await using cleanup = new AsyncDisposableStack();
    const smtp = cleanup.use(await prepareSmtp());
    const env = { DATABASE_URL: await createTestDatabase(cleanup), SMTP_URL: smtp.SMTP_URL };
    const node = await spawnNode(cleanup, env);
    await node.get("/mail");
    await node.logs("will be tried again");
    await node.kill("SIGKILL");
    const killedAt = Date.now();

    await smtp.listen();
    cleanup.use(await createTestServer({ env }));
    await vi.waitUntil(() => smtp.mails.length, { timeout: 60_000 });
    console.log(`Arrived ${Date.now() - killedAt} ms after the kill`);
    expect(smtp.mails).toEqual([{ to: "ada@example.com", body: expect.stringContaining("After a crash") }]);
  });

  test.for(["off", "on"])(
    "idle, a job takes at most 20 statements a minute and a schedule 15, with DATABASE_POOLER=%s",
    async (DATABASE_POOLER) => {
      await using cleanup = new AsyncDisposableStack();
      function createHandlers({ jobs }) {
        for (let index = 0; index < 50; index++) {
          jobs.define(`job-${index}`, { payload: z.void(), run() {} });
          jobs.schedule(`schedule-${index}`, "0 0 29 2 *", () => {});
        }
        return {};
      }
      const connectionString = await createTestDatabase(cleanup);
      const tally = await countStatements(cleanup, connectionString);
      const env = { DATABASE_URL: tally.url, DATABASE_POOLER };
      const server = cleanup.use(await createTestServer({ env, extra: { createHandlers } }));
      // The first pass includes the daily clean-up, which the node then skips.
      const boss = await new PgBoss({ connectionString, supervise: false, schedule: false }).start();
      await boss.supervise().finally(() => boss.stop());
      // On a slow machine the node has begun that pass itself by now, and would go on with it.
      await server.restart();
      await server.runJobs();

      const before = tally.count;
      await delay(61_000);
      console.log(`${tally.count - before} statements in a minute, with DATABASE_POOLER=${DATABASE_POOLER}`);
      expect(tally.count - before).toBeGreaterThan(0);
      // Behind a pooler, each has a transaction and its settings around it.
      expect(tally.count - before).toBeLessThanOrEqual(50 * (20 + 15) * (DATABASE_POOLER === "on" ? 4 : 1));
    },
  );
});
