import { migrateDatabase } from "./db/migrate.ts";
import { readConfig } from "./env.ts";

await migrateDatabase(readConfig().DATABASE_URL);
console.log("The database is up to date.");
