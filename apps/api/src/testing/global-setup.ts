import { startTestPostgres } from "./test-database.ts";

/** For vitest's `globalSetup`: one Postgres for all test servers, which would otherwise each start their own. */
export default async function setup(): Promise<() => Promise<void>> {
  const postgres = await startTestPostgres();
  process.env.TEST_POSTGRES_URL = postgres.url;
  return () => postgres.stop();
}
