import type { JobWithMetadata, UpdateOptions } from "pg-boss";
import { optionsOf, spareTries } from "./boss.ts";
import type { Kind } from "./kind.ts";

/** For a job that release 2 queued. It keeps its retries, and the try that found it does not count. */
export const adoptedOptions = (kind: Kind, job: Pick<JobWithMetadata, "retryLimit">): UpdateOptions => ({
  ...optionsOf(kind),
  retryLimit: job.retryLimit + spareTries + 1,
});
