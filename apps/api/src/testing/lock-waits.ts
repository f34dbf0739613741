import type { TestServer } from "./test-server.ts";

/** How many queries wait for a lock. A test that holds one can so tell when a request has got that far. */
export async function countLockWaits({ db }: TestServer): Promise<number> {
  const { rows } = await db.query(
    "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'",
  );
  return rows.length;
}
