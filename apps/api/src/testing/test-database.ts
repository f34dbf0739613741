import { randomUUID } from "node:crypto";
import { createDatabase, dropDatabase, type Postgres, startPostgres } from "@repo/postgres";
import { connectAlone } from "../db/connect-alone.ts";
import { migrateDatabase } from "../db/migrate.ts";

const template = "migrated";

/** A temporary Postgres with one migrated database, which is quicker to copy than to migrate again. */
export async function startTestPostgres(): Promise<Postgres> {
  const postgres = await startPostgres();
  await migrateDatabase(await createDatabase(postgres.url, template));
  // Its data need not outlive a power cut, and each test would wait for the disk several times.
  await using admin = await connectAlone({ DATABASE_URL: postgres.url });
  await admin.query("alter system set fsync = off");
  await admin.query("select pg_reload_conf()");
  return postgres;
}

/** Resolves to the URL of an empty database, which lasts as long as `cleanup`. */
export async function createTestDatabase(
  cleanup: AsyncDisposableStack,
  { isMigrated = true } = {},
): Promise<string> {
  const url = process.env.TEST_POSTGRES_URL ?? cleanup.use(await startTestPostgres()).url;
  const name = `test_${randomUUID()}`;
  cleanup.defer(() => dropDatabase(url, name));
  return createDatabase(url, name, isMigrated ? { template } : {});
}
