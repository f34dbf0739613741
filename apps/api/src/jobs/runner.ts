import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { isDatabaseUnavailable } from "../db/errors.ts";
import { describeError, type Logger } from "../platform/logger.ts";
import type { Kind } from "./kind.ts";
import type { JobMetrics } from "./metrics.ts";
import { PermanentFailure } from "./permanent-failure.ts";
import { type Claim, type Store, silenceSeconds } from "./store.ts";

/** Runs the jobs that this node has claimed, and records how each ended. */
export type Runner = {
  /** Never rejects. */
  run(kind: Kind, claim: Claim): Promise<void>;
  count(kind?: Kind): number;
  /** Resolves when those that are running now have ended. */
  finish(): Promise<unknown>;
  /** Stops waiting for them, and hands them back. */
  interrupt(): void;
};

export const heartbeatMs = (silenceSeconds * 1000) / 4;

/** A job is taken up after a crash even with no retries left, but not for ever: it may be the cause. */
const spareTries = 3;

const interruption = new Error("The server stopped, or lost the job to another node");

export function createRunner(store: Store, serverLog: Logger, metrics: JobMetrics): Runner {
  const running = new Map<Promise<void>, { kind: Kind; abort: AbortController }>();
  let isInterrupted = false;

  /** Resolves to the write that records the outcome. */
  async function attempt(
    kind: Kind,
    claim: Claim,
    abort: AbortController,
    log: Logger,
  ): Promise<() => unknown> {
    const { name, id, retryCount, retryLimit } = claim;
    const { signal } = abort;
    const tooSlow = (): void => abort.abort(new Error(`It took more than ${kind.timeoutSeconds} seconds`));
    const timeout = setTimeout(tooSlow, kind.timeoutSeconds * 1000);
    const stopClock = metrics.duration.startTimer({ name });

    try {
      if (isInterrupted) throw interruption;
      if (retryCount > retryLimit + spareTries) throw new PermanentFailure("Its node died on each try");
      await Promise.race([
        once(signal, "abort"),
        kind.run(claim.data?.payload, { id, attempt: retryCount + 1, signal, log }),
      ]);
      // Also if it heeded the signal by returning early.
      signal.throwIfAborted();
      metrics.count(name, "done");
      return () => store.remove(claim);
    } catch (thrown) {
      const err: unknown = signal.aborted ? signal.reason : thrown;
      if (err === interruption) {
        metrics.count(name, "interrupted");
        log.warn("A job was cut off, and will be taken up again");
        return () => store.handBack(claim);
      }
      // jsonb can hold neither a NUL nor half a character.
      const reason = describeError(err).message.slice(0, 1000).replaceAll("\0", "").toWellFormed();
      if (retryCount < retryLimit && !(err instanceof PermanentFailure)) {
        metrics.count(name, "retried");
        log.warn({ err }, "A job failed, and will be tried again");
        return () => store.retry(claim, reason);
      }
      metrics.count(name, "failed");
      log.error({ err }, "A job failed for good");
      return () => (kind.keepsFailed ? store.giveUp(claim, reason) : store.remove(claim));
    } finally {
      clearTimeout(timeout);
      stopClock();
    }
  }

  /** Waits out an outage, since a job whose end is not recorded runs again. */
  async function record(write: () => unknown, log: Logger): Promise<void> {
    for (;;) {
      try {
        return void (await write());
      } catch (err) {
        if (isInterrupted || !isDatabaseUnavailable(err))
          return log.warn({ err }, "The end of a job was not recorded, so it will run again");
        await delay(1000);
      }
    }
  }

  return {
    run(kind, claim) {
      const abort = new AbortController();
      const log = serverLog.child({ job: kind.name, jobId: claim.id, attempt: claim.retryCount + 1 });
      const heartbeat = setInterval(async () => {
        // The dispatcher reports an outage.
        if (!(await store.keepAlive(claim).catch(() => true))) abort.abort(interruption);
      }, heartbeatMs);

      const ended = attempt(kind, claim, abort, log)
        .then((write) => record(write, log))
        .finally(() => {
          clearInterval(heartbeat);
          running.delete(ended);
        });
      running.set(ended, { kind, abort });
      return ended;
    },

    count: (kind) => [...running.values()].filter((one) => !kind || one.kind === kind).length,
    finish: () => Promise.all(running.keys()),

    interrupt() {
      isInterrupted = true;
      for (const { abort } of running.values()) abort.abort(interruption);
    },
  };
}
