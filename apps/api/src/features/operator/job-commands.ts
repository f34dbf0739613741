import { Id } from "@repo/models";
import { listFailedJobs } from "../../jobs/failed-jobs.ts";
import type { Command } from "./commands.ts";

const maxListed = 100;

export const jobCommands: Record<string, Command> = {
  "failed-jobs": {
    summary: "Lists the jobs that have failed for good, newest first",
    async run({ db, logAct }) {
      const failed = await listFailedJobs(db);
      await logAct(db, {});
      if (failed.length === 0) return ["No job has failed."];
      const lines = failed
        .slice(0, maxListed)
        .map(({ id, name, failedAt, message }) => `${id}  ${name}  ${failedAt}  ${message}`);
      return failed.length > maxListed ? [...lines, `And ${failed.length - maxListed} more.`] : lines;
    },
  },

  retry: {
    argument: "<job id or name>",
    summary: "Gives a failed job one more try, or all those of one name",
    run: ({ db, jobs, logAct }, wanted) =>
      db.transaction(async (tx) => {
        const failed = await listFailedJobs(tx);
        const wantedId = Id.safeParse(wanted).data;
        const chosen = failed.filter(({ id, name }) => name === wanted || id === wantedId);
        if (chosen.length === 0)
          throw new Error(`No failed job has the id or name "${wanted}". See failed-jobs.`);
        for (const job of chosen) await jobs.retry(tx, job);
        await logAct(tx, { retriedJobIds: chosen.map(({ id }) => id) });
        return [`Queued again: ${chosen.length}. The API takes them up within 15 seconds.`];
      }),
  },
};
