import type { Logger } from "../core/logger.ts";

export type JobContext = {
  /** The same on each try of a job, so it can serve another service as an idempotency key. */
  id: string;
  /** From 1. */
  attempt: number;
  /** Aborts when this try is given up: at its timeout, at the end of a shutdown, or if another node took it. */
  signal: AbortSignal;
  log: Logger;
};

export type JobOptions = {
  /** Tries after the first. */
  retries: number;
  /** The first retry comes after one to two times this. Each later wait doubles, up to an hour. */
  retryDelaySeconds: number;
  /** A try that takes longer has failed. */
  timeoutSeconds: number;
  /** How many run at once on each node. */
  concurrency: number;
  /** Whether a job that has failed for good is kept for a while, with its payload. */
  keepsFailed: boolean;
};

export const defaults: JobOptions = {
  retries: 8,
  retryDelaySeconds: 10,
  timeoutSeconds: 3600,
  concurrency: 3,
  keepsFailed: true,
};

/** A defined job or, with `cron`, a schedule. */
export type Kind = JobOptions & {
  name: string;
  cron?: string;
  run(payload: unknown, context: JobContext): unknown;
};

/** What is stored for a job: its payload, and who queued it, for the log and the trace. */
export type JobData = { payload?: unknown; userId?: string; teamId?: string; traceparent?: string };
