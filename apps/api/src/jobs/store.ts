import { type SQL, sql } from "drizzle-orm";
import { fromDrizzle, type JobWithMetadata, PgBoss } from "pg-boss";
import type { Database, Queries } from "../db/database.ts";
import type { Logger } from "../platform/logger.ts";
import { schemaVersion } from "./install-schema.ts";
import type { Kind } from "./kind.ts";

/** One try of a job. Once another has begun, nothing that is done with this one changes the job. */
export type Claim = JobWithMetadata<{ payload?: unknown }>;

/** Times are milliseconds, on the database's clock. */
export type QueueState = {
  name: string;
  now: number;
  /** Of the first job that waits. */
  dueAt: number | null;
  /** When the schedule last came round, or was first seen. */
  scheduledAt: number | null;
  /** How many jobs were just taken from a node that has gone silent. */
  rescued: number;
};

export type Store = {
  open(kinds: Kind[]): Promise<void>;
  close(): Promise<void>;
  add(
    db: Queries,
    kind: Kind,
    payload?: unknown,
    when?: { delaySeconds?: number; priority?: number },
  ): Promise<void>;
  /** Queues the schedule's run for `time`, unless another node has. */
  addScheduled(kind: Kind, time: number): Promise<void>;
  findNextTime(cron: string, after: Date): number;
  /** One statement for all queues. It also frees the jobs of silent nodes, if `rescues`. */
  survey(names: string[], rescues: boolean): Promise<QueueState[]>;
  claim(name: string, count: number): Promise<Claim[]>;
  /** Resolves to whether the job is still this node's. */
  keepAlive(claim: Claim): Promise<boolean>;
  remove(claim: Claim): Promise<unknown>;
  retry(claim: Claim, reason: string): Promise<unknown>;
  giveUp(claim: Claim, reason: string): Promise<unknown>;
  /** For any node to take at once. It does not use up a retry. */
  handBack(claim: Claim): Promise<unknown>;
  bringForward(names: string[], seconds: number): Promise<unknown>;
  deleteOld(): Promise<unknown>;
};

/** A running job whose node has not been heard from for this long is taken up by another. */
export const silenceSeconds = 40;

const keptDays = 14;

/** Every run of a schedule has this id, so one cannot be queued while another waits or runs. */
const scheduledId = "00000000-0000-4000-8000-000000000000";

const list = (names: string[]): SQL => sql`${sql.param(names)}::text[]`;
const inMs = (time: SQL): SQL => sql`(extract(epoch from ${time}) * 1000)::float8`;
const isTry = ({ name, id, retryCount }: Claim): SQL =>
  sql`name = ${name} and id = ${id} and retry_count = ${retryCount} and state = 'active'`;

// Once for each state, since each is then the first entry of an index.
const firstDue = (state: "created" | "retry"): SQL => sql`(select min(start_after) from pgboss.job
  where name = queue.name and state = '${sql.raw(state)}' and not blocked and queue.paused_on is null)`;

/**
 * pg-boss keeps the jobs, hands each to one node, and works out backoff and cron times. Its own loops stay off:
 * they poll once for each queue, make a dead node's job wait out a backoff, and rebuild indexes. So what they
 * would do is SQL here, on its tables.
 */
export function createStore(db: Database, log: Logger): Store {
  function createBoss(migrate: boolean): PgBoss {
    return new PgBoss({
      db: fromDrizzle(db, sql),
      migrate,
      supervise: false,
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
      bamIntervalSeconds: 86_400,
      queueCacheIntervalSeconds: 86_400,
    }).on("error", ({ message }) => log.warn({ reason: message }, "pg-boss reported an error"));
  }
  let boss = createBoss(false);

  const add: Store["add"] = async (queries, kind, payload, { delaySeconds = 0, priority = 0 } = {}) => {
    await boss.send(
      kind.name,
      { payload },
      {
        db: fromDrizzle(queries, sql),
        ...(kind.cron && { id: scheduledId }),
        startAfter: delaySeconds.toFixed(3),
        priority,
        retryLimit: kind.retries,
        retryDelay: kind.retryDelaySeconds,
        retryBackoff: true,
        retryDelayMax: 3600,
        retentionSeconds: keptDays * 86_400,
      },
    );
  };

  return {
    add,
    close: () => boss.stop({ graceful: false }),

    async open(kinds) {
      // In one order, so that nodes which start together cannot deadlock.
      const names = kinds.map(({ name }) => name).sort();
      const schedules = JSON.stringify(
        kinds.filter(({ cron }) => cron).map(({ name, cron }) => ({ name, cron })),
      );
      // A queue is a row, so this needs no right to create. `boss.createQueue` takes five statements for each.
      await db.execute(
        sql`select pgboss.create_queue(name, '{"policy":"standard"}') from unnest(${list(names)}) name`,
      );
      // A row only says when its schedule last ran. Each node goes by its own code, so releases cannot disagree.
      await db.execute(sql`
        insert into pgboss.schedule (name, cron, timezone, sent_on)
        select name, cron, 'UTC', now() from json_to_recordset(${schedules}) as given (name text, cron text)
        order by name on conflict (name, key) do update set cron = excluded.cron`);
      // After a rollback the schema may be newer. pg-boss accepts that only if it may migrate, and then does nothing.
      if (Number(await boss.schemaVersion()) > schemaVersion) boss = createBoss(true);
      await boss.start();
    },

    addScheduled: (kind, time) =>
      db.transaction(async (tx) => {
        const { rowCount } = await tx.execute(sql`
          update pgboss.schedule set sent_on = now()
          where name = ${kind.name} and sent_on < ${new Date(time).toISOString()}`);
        if (rowCount) await add(tx, kind);
      }),

    findNextTime(cron, from) {
      // The parser would fill in fields that are missing, and run "0 *" each minute.
      if (!/^(@\w+|\S+( +\S+){4,5})$/.test(cron.trim())) throw new Error("It does not have five fields");
      const [next] = boss.previewSchedule(cron, { from, count: 1 });
      return next?.getTime() ?? Number.POSITIVE_INFINITY;
    },

    async survey(names, rescues) {
      const { rows } = await db.execute<QueueState>(sql`
        with rescued as (
          update pgboss.job set state = 'retry' where (name, id) in (
            select name, id from pgboss.job
            where ${rescues} and name = any(${list(names)}) and state = 'active'
              and heartbeat_on < now() - make_interval(secs => ${silenceSeconds})
            for update skip locked
          ) returning name
        )
        select name, ${inMs(sql`now()`)} as now, ${inMs(sql`sent_on`)} as "scheduledAt",
          ${inMs(sql`least(${firstDue("created")}, ${firstDue("retry")})`)} as "dueAt",
          (select count(*)::int from rescued where rescued.name = queue.name) as rescued
        from pgboss.queue left join pgboss.schedule using (name) where name = any(${list(names)})`);
      return rows;
    },

    claim: (name, batchSize) => boss.fetch(name, { batchSize, includeMetadata: true }),
    keepAlive: async (claim) =>
      Boolean(
        (await db.execute(sql`update pgboss.job set heartbeat_on = now() where ${isTry(claim)}`)).rowCount,
      ),
    remove: (claim) => boss.deleteJob(claim.name, claim),
    retry: (claim, message) => boss.fail(claim.name, claim, { message }),

    giveUp: (claim, message) =>
      db.execute(sql`
        update pgboss.job set state = 'failed', completed_on = now(), output = ${JSON.stringify({ message })}
        where ${isTry(claim)}`),

    handBack: (claim) =>
      db.execute(
        sql`update pgboss.job set state = 'retry', retry_limit = retry_limit + 1 where ${isTry(claim)}`,
      ),

    bringForward: (names, seconds) =>
      db.execute(sql`
        update pgboss.job set start_after = start_after - make_interval(secs => ${seconds})
        where name = any(${list(names)}) and state < 'active'`),

    // Also those that no node has had a handler for.
    deleteOld: () =>
      db.execute(sql`
        delete from pgboss.job
        where coalesce(completed_on, greatest(start_after, heartbeat_on)) < now() - make_interval(days => ${keptDays})`),
  };
}
