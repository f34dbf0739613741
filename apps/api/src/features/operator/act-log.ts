import { Id } from "@repo/models";
import { z } from "zod";
import type { Platform } from "#kit";
import type { Job } from "../../jobs/jobs.ts";

const Act = z.object({
  act: z.string(),
  at: z.iso.datetime(),
  userId: Id.optional(),
  retriedJobIds: z.array(Id).optional(),
});

/**
 * What `docker compose exec` prints reaches no log. So the operator's command queues this job in the transaction of
 * each act, and a running API writes the line.
 */
export function defineActLog({ jobs }: Platform): Job<z.input<typeof Act>> {
  return jobs.define("log-operator-act", {
    payload: Act,
    concurrency: 1,
    run: (act, { log }) => log.warn(act, "An operator acted"),
  });
}
