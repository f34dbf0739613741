import { sql } from "drizzle-orm";
import { fromDrizzle, type PgBoss } from "pg-boss";
import type { Queries } from "../db/database.ts";
import { spareTries } from "./boss.ts";

export type FailedJob = { id: string; name: string; retryCount: number; failedAt: string; message: string };

/** Newest first. pg-boss's own `findJobs` cannot ask for a state, and would read every job that waits. */
export async function listFailedJobs(db: Queries): Promise<FailedJob[]> {
  const { rows } = await db.execute<FailedJob>(sql`
    select id, name, retry_count as "retryCount", date_trunc('second', completed_on) as "failedAt",
      coalesce(output ->> 'message', output #>> '{value,message}', '') as message
    from pgboss.job where state = 'failed' order by completed_on desc`);
  return rows;
}

export async function retryJob(
  boss: PgBoss,
  db: Queries,
  { id, name, retryCount }: FailedJob,
): Promise<void> {
  const within = { db: fromDrizzle(db, sql) };
  await boss.retry(name, id, within);
  // One try, whether it had used up its retries or had failed at its first.
  await boss.update(name, undefined, { ...within, id, retryLimit: retryCount + 1 + spareTries });
}
