import { drizzle } from "drizzle-orm/node-postgres";
import { migrate } from "drizzle-orm/node-postgres/migrator";
import pg from "pg";
import { migrationsDir } from "../paths.ts";
import { rootCause } from "./errors.ts";

/** Applies the migrations that are missing. Nodes that start together take turns, so each runs once. */
export async function migrateDatabase(url: string): Promise<void> {
  // Not the pool, whose timeouts are too short for a migration.
  const connection = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  connection.on("error", () => {});
  try {
    await connection.connect();
    await connection.query("select pg_advisory_lock(hashtext('migrations'))");
    await migrate(drizzle(connection), { migrationsFolder: migrationsDir });
  } catch (error) {
    const cause = rootCause(error);
    const reason = cause instanceof AggregateError ? cause.errors[0] : cause;
    throw new Error(`Could not migrate the database at DATABASE_URL. ${reason}`, { cause });
  } finally {
    await connection.end();
  }
}
