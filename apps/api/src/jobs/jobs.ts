import { describeFieldErrors, toFieldErrors } from "@repo/models";
import type { Registry } from "prom-client";
import { z } from "zod";
import type { Database, Queries, Transaction } from "../db/database.ts";
import type { Lifecycle } from "../platform/lifecycle.ts";
import type { Logger } from "../platform/logger.ts";
import { createDispatcher } from "./dispatcher.ts";
import { defaults, type JobContext, type JobOptions, type Kind } from "./kind.ts";
import { createJobMetrics } from "./metrics.ts";
import { createRunner } from "./runner.ts";
import { createStore } from "./store.ts";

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
  /** For the server: begins to take jobs. */
  start(): void;
  /** For the server: takes no more, and hands back those that are still running after `graceMs`. */
  stop(graceMs: number): Promise<void>;
  /** For the test server's `runJobs`. */
  runDue(afterSeconds: number): Promise<void>;
  /** For the test server's `runSchedule`. */
  runSchedule(name: string): Promise<void>;
};

type ScheduleOptions = Partial<Pick<JobOptions, "retries" | "retryDelaySeconds" | "timeoutSeconds">>;

type Parts = { db: Database; log: Logger; lifecycle: Lifecycle; metrics: Registry };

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

export function createJobs({ db, log, lifecycle, metrics }: Parts, { pausesSchedules = false } = {}): Jobs {
  const kinds = new Map<string, Kind>();
  const store = createStore(db, log);
  const jobMetrics = createJobMetrics(metrics);
  const runner = createRunner(store, log, jobMetrics);
  const dispatcher = createDispatcher({ kinds, store, runner, log, metrics: jobMetrics, pausesSchedules });

  // A tick later, so that all features have defined their jobs even if one queues while it is put together.
  let opening: Promise<void> | undefined;
  const open = (): Promise<void> =>
    (opening ??= Promise.resolve().then(() => store.open([...kinds.values()])));
  let isStarted = false;
  lifecycle.onStart(() => {
    isStarted = true;
    return open();
  });
  lifecycle.onStop(store.close);

  function add(name: string, options: Partial<JobOptions>, work: Pick<Kind, "run" | "cron">): Kind {
    const problem = `The job "${name}" cannot be defined.`;
    if (isStarted) throw new Error(`${problem} The server has started: define it in its feature's index.ts.`);
    if (kinds.has(name)) throw new Error(`${problem} Another job or schedule has that name: rename one.`);
    const kind = { ...parse(Settings, { ...options, name }, problem), ...work };
    kinds.set(name, kind);
    jobMetrics.add(name);
    return kind;
  }

  const jobs: Jobs = {
    start: dispatcher.start,
    stop: dispatcher.stop,

    define<Schema extends z.ZodType>(
      name: string,
      { payload: schema, run, ...options }: Definition<Schema>,
    ): Job<z.input<Schema>> {
      const read = (payload: unknown): z.output<Schema> =>
        parse(schema, payload, `The payload of the job "${name}", as JSON, does not fit its schema.`);
      const kind = add(name, options, { run: (payload, context) => run(read(payload), context) });

      return {
        async enqueue(queries, payload, when = {}) {
          const placed = parse(When, when, `The job "${name}" cannot be queued.`);
          // What `run` will be given, so that a value which JSON changes is refused here.
          read(JSON.parse(JSON.stringify({ payload })).payload);
          await open();
          await store.add(queries, kind, payload, placed);
          if ("afterCommit" in queries) queries.afterCommit(dispatcher.wake);
          else dispatcher.wake();
        },
      };
    },

    schedule(name, cron, run, options) {
      try {
        store.findNextTime(cron, new Date());
      } catch (cause) {
        const problem = `The schedule "${name}" cannot use "${cron}". ${cause}`;
        throw new Error(`${problem}\nGive minute, hour, day, month and weekday, as in "30 4 * * *".`, {
          cause,
        });
      }
      // Few retries, since the next run waits for them.
      const settings = { retries: 2, ...options, concurrency: 1, keepsFailed: false };
      add(name, settings, { cron, run: (_, context) => run(context) });
    },

    async runDue(afterSeconds) {
      if (afterSeconds > 0) await store.bringForward([...kinds.keys()], afterSeconds);
      await dispatcher.drain();
    },

    async runSchedule(name) {
      const schedules = [...kinds.values()].filter(({ cron }) => cron);
      const kind = schedules.find((one) => one.name === name);
      if (!kind) throw new Error(`There is no schedule "${name}", only ${schedules.map((one) => one.name)}.`);
      await dispatcher.drain();
      await store.add(db, kind);
      // An earlier run may be waiting for its retry.
      await store.bringForward([name], 86_400);
      await dispatcher.drain();
    },
  };

  jobs.schedule("delete-old-jobs", "45 3 * * *", store.deleteOld);
  return jobs;
}
