import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { fromDrizzle, type JobResult, type JobWithMetadata, type PgBoss, type UpdateOptions } from "pg-boss";
import { Activity, noteInput } from "../core/activity.ts";
import { isId } from "../core/hide-values.ts";
import { describeError, type Logger } from "../core/logger.ts";
import type { Tracer } from "../core/tracer.ts";
import type { Database } from "../db/database.ts";
import { isDatabaseUnavailable } from "../db/errors.ts";
import { spareTries } from "./boss.ts";
import { adoptedOptions } from "./earlier-jobs.ts";
import type { JobData, Kind } from "./kind.ts";
import type { JobMetrics } from "./metrics.ts";
import { PermanentFailure } from "./permanent-failure.ts";

/** One try of a job. Once another has begun, nothing that is done with this one changes the job. */
export type Try = JobWithMetadata<JobData | null>;

/** Runs a job that a worker has fetched, and records how it ended. */
export type Run = (kind: Kind, job: Try) => Promise<JobResult>;

type Parts = {
  boss: PgBoss;
  db: Database;
  log: Logger;
  metrics: JobMetrics;
  tracer?: Tracer;
  /** Aborts when a shutdown waits no longer. */
  cutOff: AbortSignal;
  wake(name: string, afterSeconds: number): void;
};

type Ending = { result: "done" | "interrupted" } | { result: "retried" | "failed"; message: string };

export function createRunner({ boss, db, log: serverLog, metrics, tracer, cutOff, wake }: Parts): Run {
  async function attempt(kind: Kind, job: Try, log: Logger): Promise<Ending> {
    const { id, retryCount, retryLimit } = job;
    const tooSlow = new AbortController();
    const timeout = setTimeout(
      () => tooSlow.abort(new Error(`It took more than ${kind.timeoutSeconds} seconds`)),
      kind.timeoutSeconds * 1000,
    );
    // pg-boss aborts its own if another node has taken the job.
    const signal = AbortSignal.any([tooSlow.signal, cutOff, job.signal]);

    try {
      signal.throwIfAborted();
      if (retryCount >= retryLimit) throw new PermanentFailure("Its node died on each try");
      await Promise.race([
        once(signal, "abort"),
        kind.run(job.data?.payload, { id, attempt: retryCount + 1, signal, log }),
      ]);
      // Also if it heeded the signal by returning early.
      signal.throwIfAborted();
      return { result: "done" };
    } catch (thrown) {
      if (signal.aborted && !tooSlow.signal.aborted) {
        log.warn("A job was cut off, and will be taken up again");
        return { result: "interrupted" };
      }
      const err: unknown = signal.aborted ? signal.reason : thrown;
      const isFinal = retryCount >= retryLimit - spareTries || err instanceof PermanentFailure;
      if (isFinal) log.error({ err }, "A job failed for good");
      else log.warn({ err }, "A job failed, and will be tried again");
      // jsonb can hold neither a NUL nor half a character.
      const message = describeError(err).message.slice(0, 1000).replaceAll("\0", "").toWellFormed();
      return { result: isFinal ? "failed" : "retried", message };
    } finally {
      clearTimeout(timeout);
    }
  }

  /** Logs, measures and traces a try. It is for the user and team that its payload names, or else that queued it. */
  async function observe({ id, name, data }: Try, log: Logger, work: () => Promise<Ending>): Promise<Ending> {
    const activity = new Activity({ jobId: id }, tracer?.start("consumer", data?.traceparent));
    const named = Object(data?.payload).userId;
    activity.userId = isId(named) ? named : data?.userId;
    activity.teamId = data?.teamId;
    const stopClock = metrics.duration.startTimer({ name });
    const ending = await activity.run(() => {
      noteInput(data?.payload);
      return work();
    });

    const { result } = ending;
    stopClock();
    metrics.count(name, result);
    const errorType = result === "done" ? undefined : result;
    log.info({ result, ...activity.end({ name, attributes: { "app.result": result }, errorType }) }, "job");
    return ending;
  }

  async function putBack(
    job: Try,
    message: string,
    waitSeconds: number,
    options: UpdateOptions = {},
  ): Promise<void> {
    await db.transaction(async (tx) => {
      const within = { db: fromDrizzle(tx, sql) };
      await boss.fail(job.name, job, { message }, within);
      // For one that had no tries left.
      if (options.retryLimit) await boss.retry(job.name, job.id, within);
      await boss.update(job.name, undefined, {
        ...options,
        ...within,
        id: job.id,
        startAfter: waitSeconds.toFixed(3),
      });
    });
    wake(job.name, waitSeconds);
  }

  function record(kind: Kind, job: Try, ending: Ending): Promise<unknown> {
    if (ending.result === "interrupted")
      return putBack(job, "It was cut off", 0, { retryLimit: job.retryLimit + 1 });
    if (ending.result !== "retried") return boss.deleteJob(job.name, job);
    const waitSeconds = kind.retryDelaySeconds * 2 ** job.retryCount * (1 + Math.random());
    return putBack(job, ending.message, Math.min(waitSeconds, 3600));
  }

  /** Waits out an outage, since a job whose end is not recorded runs again. */
  async function keepTrying(write: () => Promise<unknown>): Promise<unknown> {
    for (;;) {
      try {
        return await write();
      } catch (error) {
        if (cutOff.aborted || !isDatabaseUnavailable(error)) throw error;
        await delay(1000);
      }
    }
  }

  return async (kind, job) => {
    const { id, name } = job;
    // pg-boss leaves a job alone that is recorded already.
    const recorded: JobResult = { id, status: "failed" };

    // part: release-2
    // An earlier release queued it, with settings under which a crash would go unnoticed.
    if (!job.heartbeatSeconds) {
      await putBack(job, "", 0, adoptedOptions(kind, job));
      return recorded;
    }

    const log = serverLog.child({ job: name, jobId: id, attempt: job.retryCount + 1 });
    const ending = await observe(job, log, () => attempt(kind, job, log));

    if (ending.result === "failed" && kind.keepsFailed)
      return { id, status: "deadletter", output: { message: ending.message } };
    await keepTrying(() => record(kind, job, ending)).catch((err) =>
      log.warn({ err }, "The end of a job was not recorded, so it will run again"),
    );
    return recorded;
  };
}
