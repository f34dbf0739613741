import pg from "pg";
import { migrationsDir } from "../paths.ts";
import { installHistoryTriggers } from "./collection-history.ts";
import { widenCollectionReferences } from "./collection-references.ts";
import { installCollectionTriggers } from "./collection-triggers.ts";
import { installViewTriggers } from "./collection-views.ts";
import { connectAlone } from "./connect-alone.ts";
import { isDeadlock } from "./errors.ts";
import { createFoldSpelling } from "./fold-spelling.ts";
import { installJobsSchema } from "./jobs-schema.ts";
import { type AppliedMigration, findPending, type Migration, readMigrations } from "./migration-files.ts";
import { findMissingGrants } from "./missing-grants.ts";
import { applySettings } from "./session-settings.ts";

type Options = { DATABASE_CA?: string; folder?: string };

/** drizzle-kit writes a search column and its index, but not what they need. By how a migration mentions it. */
const prerequisites = {
  gin_trgm_ops: "create extension if not exists pg_trgm",
  "fold_spelling(": createFoldSpelling,
};

const [denied, untranslatable] = ["42501", "22P05"];
const codeOf = (error: unknown): string | undefined =>
  error instanceof pg.DatabaseError ? error.code : undefined;

const maxTries = 20;

const setUp = applySettings("transaction", { statement_timeout: 0, lock_timeout: 0 });

/**
 * Applies the migrations that are missing, all or none. Nodes that start together take turns, so each runs
 * once. It is one transaction, which suits a pooler, and creates nothing when there is nothing to do.
 */
export async function migrateDatabase(
  DATABASE_URL: string,
  { DATABASE_CA, folder = migrationsDir }: Options = {},
): Promise<void> {
  const migrations = readMigrations(folder);
  await using connection = await connectAlone({ DATABASE_URL, DATABASE_CA });
  let step = "reading which migrations are applied";

  async function applyPending(isRetry: boolean): Promise<void> {
    await connection.query(`begin isolation level read committed; ${setUp}`);
    await connection.query("select pg_advisory_xact_lock(hashtext('migrations'))");
    const pending = findPending(migrations, await readApplied(connection));
    if (isRetry) await lockTablesOf(connection, pending);

    for (const migration of pending) {
      step = `applying ${migration.name}`;
      await apply(connection, migration);
    }
    step = "installing the triggers of collections";
    await installCollectionTriggers(connection);
    step = "installing the references of collections";
    await widenCollectionReferences(connection);
    step = "installing the views of collections";
    await installViewTriggers(connection);
    step = "installing the history of collections";
    await installHistoryTriggers(connection);
    step = "installing the schema of jobs";
    await installJobsSchema(connection);
    await connection.query("commit");
  }

  for (let tries = 1; ; tries++) {
    try {
      return await applyPending(tries > 1);
    } catch (cause) {
      await connection.query("rollback").catch(() => {});
      // The release before is still serving, and its requests take their locks in any order.
      if (isDeadlock(cause) && tries < maxTries) continue;
      const problem = `Could not migrate the database at DATABASE_URL, while ${step}. ${cause}`;
      throw new Error([problem, ...(await advise(connection, cause))].join("\n"), { cause });
    }
  }
}

/** Before any work, so that another deadlock wastes none, and none can follow. */
async function lockTablesOf(connection: pg.Client, migrations: Migration[]): Promise<void> {
  const { rows } = await connection.query<{ name: string }>(
    `select quote_ident(tablename) as name from pg_tables where schemaname = 'public' and strpos($1, '"' || tablename || '"') > 0`,
    [migrations.flatMap(({ statements }) => statements).join()],
  );
  if (rows.length > 0) await connection.query(`lock table ${rows.map(({ name }) => name)}`);
}

/** The table is the one that drizzle's own migrator keeps, so a database that it migrated carries on. */
async function readApplied(connection: pg.Client): Promise<AppliedMigration[]> {
  const {
    rows: [found],
  } = await connection.query(
    "select to_regnamespace('drizzle') as schema, to_regclass('drizzle.__drizzle_migrations') as table",
  );
  // Not IF NOT EXISTS, which needs the right to create even when there is nothing to create.
  if (!found.schema) await connection.query("create schema drizzle");
  if (!found.table) {
    await connection.query(
      "create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)",
    );
  }
  const { rows } = await connection.query<AppliedMigration>(
    `select hash, created_at::float8 as "writtenAt" from drizzle.__drizzle_migrations`,
  );
  return rows;
}

async function apply(connection: pg.Client, { statements, hash, writtenAt }: Migration): Promise<void> {
  for (const [mention, statement] of Object.entries(prerequisites)) {
    if (statements.join().includes(mention)) await connection.query(statement);
  }
  for (const statement of statements) await connection.query(statement);
  await connection.query("insert into drizzle.__drizzle_migrations (hash, created_at) values ($1, $2)", [
    hash,
    writtenAt,
  ]);
}

async function advise(connection: pg.Client, error: unknown): Promise<string[]> {
  if (codeOf(error) === untranslatable)
    return ["The database must be in UTF-8. Dump it, and restore it into one that is."];
  // What is in a schema that the role may not use is reported as not existing.
  if (codeOf(error) !== denied && !String(error).includes("gin_trgm_ops")) return [];
  const grants = await findMissingGrants(connection);
  return [
    "Run `pnpm db:migrate` with the DATABASE_URL of the database's owner, or have the owner grant what this role lacks:",
    ...grants.map((grant) => `  ${grant}`),
  ];
}
