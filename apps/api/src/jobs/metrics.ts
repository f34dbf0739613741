import { Counter, Gauge, Histogram, type Registry } from "prom-client";

const results = ["done", "retried", "failed", "interrupted"] as const;

export type JobMetrics = {
  /** Starts a job's counts at zero, or an alert on their increase would miss the first failure. */
  add(name: string): void;
  count(name: string, result: (typeof results)[number]): void;
  duration: Histogram<"name">;
  overdue: Gauge<"name">;
};

export function createJobMetrics(metrics: Registry): JobMetrics {
  const registers = [metrics];
  const tries = new Counter({
    name: "job_tries_total",
    help: "Tries of jobs and schedules, by name and by how they ended",
    labelNames: ["name", "result"],
    registers,
  });

  return {
    add(name) {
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
    overdue: new Gauge({
      name: "job_overdue_seconds",
      help: "How long the oldest job that is due had waited when this node last looked",
      labelNames: ["name"],
      registers,
    }),
  };
}
