import { migrateDatabase } from "./db/migrate.ts";
import { readConfig } from "./env.ts";

try {
  const config = readConfig();
  await migrateDatabase(config.DATABASE_URL, config);
  console.log("The database is up to date.");
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
