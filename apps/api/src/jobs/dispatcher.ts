import { setTimeout as delay } from "node:timers/promises";
import pLimit from "p-limit";
import type { Logger } from "../platform/logger.ts";
import type { Kind } from "./kind.ts";
import type { JobMetrics } from "./metrics.ts";
import { heartbeatMs, type Runner } from "./runner.ts";
import type { QueueState, Store } from "./store.ts";

/** Decides when to look for work, and gives what is due to the runner. */
type Dispatcher = {
  start(): void;
  /** Looks now. Calls that come together share one look. */
  wake(): void;
  /** Resolves when nothing is due, and nothing runs on this node. */
  drain(): Promise<void>;
  stop(graceMs: number): Promise<void>;
};

type Parts = {
  kinds: Map<string, Kind>;
  store: Store;
  runner: Runner;
  log: Logger;
  metrics: JobMetrics;
  pausesSchedules: boolean;
};

/** Only for what other nodes leave. A look is one statement, or four behind a pooler. */
const idleMs = 15_000;

const afterFailureMs = 3000;

/** Of a shutdown's time, for handing back the jobs that are cut off. */
const handBackMs = 500;

export function createDispatcher({ kinds, store, runner, log, metrics, pausesSchedules }: Parts): Dispatcher {
  const inTurn = pLimit(1);
  const nextTimes = new Map<Kind, { after: number; time: number }>();
  let timer: NodeJS.Timeout | undefined;
  let isOn = false;
  let isFailing = false;
  let rescuesFrom = 0;

  function findNextTime(kind: Kind, after: number | null): number {
    if (!kind.cron || after === null || pausesSchedules) return Number.POSITIVE_INFINITY;
    const known = nextTimes.get(kind);
    const time = known?.after === after ? known.time : store.findNextTime(kind.cron, new Date(after));
    nextTimes.set(kind, { after, time });
    return time;
  }

  /** Resolves to the milliseconds until this queue needs another look. */
  async function serve(kind: Kind, { name, now, dueAt, scheduledAt, rescued }: QueueState): Promise<number> {
    metrics.overdue.set({ name }, Math.max(0, now - (dueAt ?? now)) / 1000);
    if (rescued > 0) {
      log.warn({ job: name, count: rescued }, "Taking up the jobs of a node that has gone silent");
      return 0;
    }
    const nextTime = findNextTime(kind, scheduledAt);
    if (nextTime <= now) return store.addScheduled(kind, nextTime).then(() => 0);

    const room = kind.concurrency - runner.count(kind);
    // The end of a job brings a look.
    if (dueAt === null || room === 0 || !isOn) return nextTime - now;
    if (dueAt > now) return Math.min(dueAt, nextTime) - now;

    const claims = await store.claim(name, room);
    for (const claim of claims) void runner.run(kind, claim).then(wake);
    // None, if another node is taking them at this moment.
    return claims.length > 0 ? 0 : 1000;
  }

  /** Resolves to whether it found work. */
  async function look(): Promise<boolean> {
    if (!isOn) return false;
    let waitMs = idleMs;
    try {
      for (const queue of await store.survey([...kinds.keys()], performance.now() >= rescuesFrom)) {
        const kind = kinds.get(queue.name);
        if (kind) waitMs = Math.min(waitMs, await serve(kind, queue));
      }
      if (isFailing) log.info("Jobs are running again");
      isFailing = false;
      return waitMs === 0;
    } catch (err) {
      if (!isFailing) log.warn({ err }, "Could not look for jobs. They wait until the database answers.");
      isFailing = true;
      // After an outage every node has been silent, so the living get time to show it.
      rescuesFrom = performance.now() + afterFailureMs + 2 * heartbeatMs;
      waitMs = afterFailureMs;
      throw err;
    } finally {
      clearTimeout(timer);
      if (isOn) timer = setTimeout(wake, Math.ceil(waitMs));
    }
  }

  function wake(): void {
    // `look` has logged its failure.
    if (inTurn.pendingCount === 0) inTurn(look).catch(() => {});
  }

  return {
    wake,

    start() {
      isOn = true;
      // Not at once, when the features' own first queries would make it open another connection.
      timer = setTimeout(wake, 250);
    },

    async drain() {
      // A job that ends during a look may have queued one that the look missed.
      while (await inTurn(async () => [runner.count() > 0, await look()].includes(true))) {
        await runner.finish();
      }
    },

    async stop(graceMs) {
      isOn = false;
      clearTimeout(timer);
      // A look that is under way may still start some.
      const finished = inTurn(() => {}).then(runner.finish);
      await Promise.race([finished, delay(Math.max(0, graceMs - handBackMs), undefined, { ref: false })]);
      runner.interrupt();
      await Promise.race([finished, delay(handBackMs, undefined, { ref: false })]);
    },
  };
}
