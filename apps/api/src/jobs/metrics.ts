import type { PgBoss } from "pg-boss";
import { Counter, Gauge, Histogram, type Registry } from "prom-client";

const results = ["done", "retried", "failed", "interrupted"] as const;

export type JobMetrics = {
  /** Starts a job's counts at zero, or an alert on their increase would miss the first failure. */
  add(name: string): void;
  count(name: string, result: (typeof results)[number]): void;
  duration: Histogram<"name">;
};

/** By name, the seconds for which the oldest job that is due has waited. */
async function findOverdue(boss: PgBoss, names: string[]): Promise<Map<string, number>> {
  const overdue = new Map<string, number>();
  for (const { name, readyCount, deferredCount } of await boss.getQueues(names)) {
    // Oldest first, and so perhaps behind all those that are not due yet.
    const limit = Math.min(deferredCount + 1, 10_000);
    const waiting = readyCount > 0 ? await boss.findJobs(name, { queued: true, limit }) : [];
    const waits = waiting.map(({ startAfter }) => Date.now() - new Date(startAfter).getTime());
    overdue.set(name, Math.max(0, ...waits) / 1000);
  }
  return overdue;
}

export function createJobMetrics(metrics: Registry, boss: PgBoss): JobMetrics {
  const registers = [metrics];
  const names: string[] = [];
  new Gauge({
    name: "job_overdue_seconds",
    help: "How long the oldest job that is due has waited",
    labelNames: ["name"],
    registers,
    async collect() {
      // In an outage the last figures stay, and the other metrics are still served.
      for (const [name, seconds] of await findOverdue(boss, names).catch(() => []))
        this.set({ name }, seconds);
    },
  });
  const tries = new Counter({
    name: "job_tries_total",
    help: "Tries of jobs and schedules, by name and by how they ended",
    labelNames: ["name", "result"],
    registers,
  });

  return {
    add(name) {
      names.push(name);
      for (const result of results) tries.inc({ name, result }, 0);
    },
    count: (name, result) => tries.inc({ name, result }),
    duration: new Histogram({
      name: "job_duration_seconds",
      help: "How long a try took",
      labelNames: ["name"],
      buckets: [0.1, 1, 10, 60, 600],
      registers,
    }),
  };
}
