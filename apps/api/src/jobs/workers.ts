import { setTimeout as delay } from "node:timers/promises";
import type { PgBoss } from "pg-boss";
import type { Logger } from "../core/logger.ts";
import type { Tracer } from "../core/tracer.ts";
import type { Database } from "../db/database.ts";
import { heartbeatSeconds } from "./boss.ts";
import type { Kind } from "./kind.ts";
import type { JobMetrics } from "./metrics.ts";
import { createRunner, type Try } from "./runner.ts";
import { hasSeconds } from "./schedules.ts";

/** This node's pg-boss workers: for each kind, one for each job that may run at once. */
type Workers = {
  start(kinds: Kind[]): Promise<unknown>;
  /** Has them look for jobs of this name before their next poll. */
  wake(name: string, afterSeconds: number): void;
  /** Takes no more jobs, and hands back those that are still running after `graceMs`. */
  stop(graceMs: number): Promise<void>;
};

type Parts = { boss: PgBoss; db: Database; log: Logger; metrics: JobMetrics; tracer?: Tracer };

/** Of a shutdown's time, for handing back the jobs that are cut off. */
const handBackMs = 500;

/** Only the clock queues a schedule's runs, so nothing wakes its worker. */
function pollSecondsOf({ cron }: Kind): number {
  if (!cron) return 15;
  return hasSeconds(cron) ? 1 : 5;
}

export function createWorkers(parts: Parts): Workers {
  const { boss } = parts;
  const idsByName = new Map<string, string[]>();
  const cutOff = new AbortController();
  const run = createRunner({ ...parts, cutOff: cutOff.signal, wake });

  function wake(name: string, afterSeconds: number): void {
    if (afterSeconds === 0) for (const id of idsByName.get(name) ?? []) boss.notifyWorker(id);
    // After a longer wait, a poll is soon enough.
    else if (afterSeconds < 60) setTimeout(wake, afterSeconds * 1000 + 50, name, 0).unref();
  }

  async function addWorker(kind: Kind): Promise<string> {
    const options = {
      includeMetadata: true,
      perJobResults: true,
      pollingIntervalSeconds: pollSecondsOf(kind),
      heartbeatRefreshSeconds: heartbeatSeconds / 3,
      ...(kind.cron && { groupConcurrency: 1 }),
    } as const;
    const id: string = await boss.work(kind.name, options, (jobs: Try[]) =>
      // Or it would rest until its next poll, with more jobs waiting.
      Promise.all(jobs.map((job) => run(kind, job))).finally(() => boss.notifyWorker(id)),
    );
    return id;
  }

  async function startKind(kind: Kind): Promise<void> {
    idsByName.set(
      kind.name,
      await Promise.all(Array.from({ length: kind.concurrency }, () => addWorker(kind))),
    );
  }

  return {
    wake,
    start: (kinds) => Promise.all(kinds.map(startKind)),

    async stop(graceMs) {
      const stopped = boss.stop({ timeout: graceMs + handBackMs });
      await Promise.race([stopped, delay(Math.max(0, graceMs - handBackMs), undefined, { ref: false })]);
      cutOff.abort(new Error("The server stopped"));
      await Promise.race([stopped, delay(handBackMs, undefined, { ref: false })]);
    },
  };
}
