import { describeFieldErrors, toFieldErrors } from "@repo/models";
import { sql } from "drizzle-orm";
import { fromDrizzle } from "pg-boss";
import type { Registry } from "prom-client";
import { z } from "zod";
import { currentActivity } from "../core/activity.ts";
import type { Lifecycle } from "../core/lifecycle.ts";
import type { Logger } from "../core/logger.ts";
import type { Tracer } from "../core/tracer.ts";
import type { Database, Queries, Transaction } from "../db/database.ts";
import { createBoss, optionsOf } from "./boss.ts";
import { type FailedJob, retryJob } from "./failed-jobs.ts";
import { defaults, type JobContext, type JobData, type JobOptions, type Kind } from "./kind.ts";
import { createJobMetrics } from "./metrics.ts";
import { checkCron, storeSchedules } from "./schedules.ts";
import { createWorkers } from "./workers.ts";

type Definition<Schema extends z.ZodType> = Partial<JobOptions> & {
  /** What it accepts is stored as JSON, so a time is a string or `z.coerce.date()`. */
  payload: Schema;
  /** May be called more than once for one job, as after a crash. */
  run(payload: z.output<Schema>, context: JobContext): unknown;
};

export type Job<Payload> = {
  /** In a transaction, the job exists only if that commits. Of the jobs of one name, a higher `priority` goes first. */
  enqueue(db: Transaction | Queries, payload: Payload, options?: Partial<When>): Promise<void>;
};

export type Jobs = {
  /**
   * A kind of background work. Call it while the feature is put together.
   *
   * @example
   * const greet = jobs.define("greet", { payload: z.object({ userId: Id }), run: ({ userId }) => … });
   * await greet.enqueue(tx, { userId }, { delaySeconds: 60 });
   */
  define<Schema extends z.ZodType>(name: string, definition: Definition<Schema>): Job<z.input<Schema>>;
  /**
   * Runs on one node each time the cron expression comes round, in UTC. A run waits for the last to end or time out.
   *
   * @example jobs.schedule("delete-old-drafts", "0 3 * * *", () => deleteOldDrafts(db));
   */
  schedule(
    name: string,
    cron: string,
    run: (context: JobContext) => unknown,
    options?: ScheduleOptions,
  ): void;
  /** For the operator's command. */
  retry(db: Queries, job: FailedJob): Promise<void>;
  /** For the server: begins to take jobs. */
  start(): Promise<unknown>;
  /** For the server: takes no more, and hands back those that are still running after `graceMs`. */
  stop(graceMs: number): Promise<void>;
  /** For the test server's `runJobs`. */
  runDue(afterSeconds: number): Promise<void>;
  /** For the test server's `runSchedule`. */
  runSchedule(name: string): Promise<void>;
};

type ScheduleOptions = Partial<Pick<JobOptions, "retries" | "retryDelaySeconds" | "timeoutSeconds">>;

type Parts = { db: Database; log: Logger; lifecycle: Lifecycle; metrics: Registry; tracer?: Tracer };

const Name = z
  .string()
  .regex(/^[a-z][a-z0-9-]{0,63}$/, "Use up to 64 of a-z, 0-9 and -, such as send-digest");

const Settings = z.object({
  name: Name,
  retries: z.int().min(0).max(1000).default(defaults.retries),
  retryDelaySeconds: z.int().min(1).max(3600).default(defaults.retryDelaySeconds),
  timeoutSeconds: z.int().min(1).max(86_400).default(defaults.timeoutSeconds),
  concurrency: z.int().min(1).default(defaults.concurrency),
  keepsFailed: z.boolean().default(defaults.keepsFailed),
});

const When = z.object({
  delaySeconds: z.number().min(0).max(1e9).default(0),
  priority: z.int32().default(0),
});
type When = z.infer<typeof When>;

function parse<Schema extends z.ZodType>(schema: Schema, value: unknown, problem: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new Error(`${problem} ${describeFieldErrors(toFieldErrors(result.error))}`);
}

export function createJobs(
  { db, log, lifecycle, metrics, tracer }: Parts,
  { pausesSchedules = false } = {},
): Jobs {
  const kinds = new Map<string, Kind>();
  const boss = createBoss(db, log, !pausesSchedules);
  const jobMetrics = createJobMetrics(metrics, boss);
  const workers = createWorkers({ boss, db, log, tracer, metrics: jobMetrics });

  async function createQueues(): Promise<void> {
    // In this order, pg-boss ends up knowing every queue, even one that another node adds meanwhile. Otherwise it would
    // look that one up in the middle of a caller's transaction, on a second connection, of which none may be free.
    const stored = new Set((await boss.getQueues([...kinds.keys()])).map(({ name }) => name));
    await boss.start();
    for (const name of kinds.keys()) if (!stored.has(name)) await boss.createQueue(name);
    if (!pausesSchedules) await storeSchedules(boss, kinds);
  }

  // A tick later, so that all features have defined their jobs even if one queues while it is put together.
  let opening: Promise<void> | undefined;
  const open = (): Promise<void> => (opening ??= Promise.resolve().then(createQueues));
  let isStarted = false;
  lifecycle.onStart(() => {
    isStarted = true;
    return open();
  });
  // For a start that fails. A shutdown has called `stop` by then.
  lifecycle.onStop(() => workers.stop(0));

  function add(name: string, options: Partial<JobOptions>, work: Pick<Kind, "run" | "cron">): Kind {
    const problem = `The job "${name}" cannot be defined.`;
    if (isStarted) throw new Error(`${problem} The server has started: define it in its feature's index.ts.`);
    if (kinds.has(name)) throw new Error(`${problem} Another job or schedule has that name: rename one.`);
    const kind = { ...parse(Settings, { ...options, name }, problem), ...work };
    kinds.set(name, kind);
    jobMetrics.add(name);
    return kind;
  }

  async function bringForward(name: string, seconds: number): Promise<void> {
    for (const { id, startAfter } of await boss.findJobs(name, { queued: true, limit: 100_000 })) {
      await boss.update(name, undefined, {
        id,
        startAfter: new Date(new Date(startAfter).getTime() - seconds * 1000),
      });
    }
  }

  return {
    start: () => workers.start([...kinds.values()]),
    stop: workers.stop,
    retry: (queries, job) => open().then(() => retryJob(boss, queries, job)),

    define<Schema extends z.ZodType>(
      name: string,
      { payload: schema, run, ...options }: Definition<Schema>,
    ): Job<z.input<Schema>> {
      const read = (payload: unknown): z.output<Schema> =>
        parse(schema, payload, `The payload of the job "${name}", as JSON, does not fit its schema.`);
      const kind = add(name, options, { run: (payload, context) => run(read(payload), context) });

      return {
        async enqueue(queries, payload, when = {}) {
          const { delaySeconds, priority } = parse(When, when, `The job "${name}" cannot be queued.`);
          // What `run` will be given, so that a value which JSON changes is refused here.
          read(JSON.parse(JSON.stringify({ payload })).payload);
          await open();
          const placed = { priority, startAfter: delaySeconds.toFixed(3), db: fromDrizzle(queries, sql) };
          const { userId, teamId, span } = currentActivity() ?? {};
          const data: JobData = { payload, userId, teamId, traceparent: span?.traceparent };
          await boss.send(name, data, { ...optionsOf(kind), ...placed });
          if ("afterCommit" in queries) queries.afterCommit(() => workers.wake(name, delaySeconds));
          else workers.wake(name, delaySeconds);
        },
      };
    },

    schedule(name, cron, run, options) {
      checkCron(boss, name, cron);
      async function runOnce(_: unknown, context: JobContext): Promise<unknown> {
        // This run makes up for all that are waiting.
        await boss.deleteQueuedJobs(name);
        return run(context);
      }
      add(name, { retries: 2, ...options, concurrency: 1, keepsFailed: false }, { cron, run: runOnce });
    },

    async runDue(afterSeconds) {
      if (afterSeconds > 0) for (const name of kinds.keys()) await bringForward(name, afterSeconds);
      await boss.drain();
    },

    async runSchedule(name) {
      const schedules = [...kinds.values()].filter(({ cron }) => cron);
      const kind = schedules.find((one) => one.name === name);
      if (!kind) throw new Error(`There is no schedule "${name}", only ${schedules.map((one) => one.name)}.`);
      await boss.drain();
      await boss.send(name, {}, optionsOf(kind));
      await boss.drain();
    },
  };
}
