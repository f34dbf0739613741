import { sql } from "drizzle-orm";
import pLimit from "p-limit";
import { fromDrizzle, type JobOptions, PgBoss, type QueueOptions } from "pg-boss";
import type { Logger } from "../core/logger.ts";
import { onceAMinute } from "../core/once-a-minute.ts";
import type { Database } from "../db/database.ts";
import { rootCause } from "../db/errors.ts";
import type { Kind } from "./kind.ts";

/** A running job whose node has not been heard from for this long is taken up by another. */
export const heartbeatSeconds = 30;

/** A job is taken up after a crash even with no retries left, but not for ever: it may be the cause. */
export const spareTries = 4;

const keptSeconds = 14 * 86_400;

/** How pg-boss is to keep a job of this kind. */
export const optionsOf = ({
  name,
  cron,
  retries,
  timeoutSeconds,
}: Kind): QueueOptions & Pick<JobOptions, "group"> => ({
  heartbeatSeconds,
  retryLimit: retries + spareTries,
  // This is the wait after a crash. After a failure, the runner names one.
  retryDelay: 5,
  retryBackoff: false,
  // The runner ends a try at its timeout, and may then have to wait out an outage to say so.
  expireInSeconds: timeoutSeconds + 3600,
  retentionSeconds: keptSeconds,
  deleteAfterSeconds: keptSeconds,
  ...(cron && { group: { id: name } }),
});

/** pg-boss, on the API's own connections. */
export function createBoss(db: Database, log: Logger, hasClock: boolean): PgBoss {
  const queries = fromDrizzle(db, sql);
  // Its workers all poll at the same moment, and must leave the pool to requests.
  const inTurn = pLimit(2);

  const boss = new PgBoss({
    db: {
      // drizzle's own error would quote the payload.
      executeSql: (text, values) =>
        inTurn(queries.executeSql, text, values).catch((error) => Promise.reject(rootCause(error))),
    },
    schedule: hasClock,
    cronMonitorIntervalSeconds: 5,
    superviseIntervalSeconds: 10,
    monitorIntervalSeconds: 10,
    // Nothing here uses flows, and the migrator builds the indexes.
    flowIntervalSeconds: 86_400,
    bamIntervalSeconds: 86_400,
    // It cannot run behind a pooler, or under a role that does not own the tables.
    reindex: false,
    registerInstance: false,
    openTelemetry: { enabled: false },
  });

  boss.on("warning", ({ message }) => log.warn({ reason: message }, "pg-boss has a warning"));
  // In an outage, each worker fails at each poll.
  boss.on(
    "error",
    onceAMinute(({ message }: Error) =>
      log.warn({ reason: message }, "Could not look for jobs. They wait until the database answers."),
    ),
  );
  return boss;
}
