import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { getConstructionPlans } from "pg-boss";

export const migrationsDir = join(import.meta.dirname, "../../../../../apps/api/migrations");

const migrationsTable = `
create schema drizzle;
create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint);`;

/** SQL that makes this database again without the API's help. The embedded Postgres comes without pg_dump. */
export async function dumpDatabase(db: pg.Pool): Promise<string> {
  const files = (await readdir(migrationsDir)).filter((name) => name.endsWith(".sql")).sort();
  // Those that the migrator made, not an extension.
  const functions = await db.query<{ statement: string }>(`
    select pg_get_functiondef(oid) || ';' as statement from pg_proc
    where pronamespace = 'public'::regnamespace and oid not in (select objid from pg_depend where deptype = 'e')`);
  const statements = [
    ...functions.rows.map((row) => row.statement),
    ...(await Promise.all(files.map((name) => readFile(join(migrationsDir, name), "utf8")))),
    migrationsTable,
    getConstructionPlans("pgboss"),
    "set session_replication_role = replica; -- No foreign key is checked, so tables may come in any order.",
  ];

  const tables = await db.query<{ name: string; columns: string }>(`
    select attrelid::regclass::text as name, string_agg(quote_ident(attname), ', ' order by attnum) as columns
    from pg_stat_user_tables join pg_attribute on attrelid = relid
    -- The first would repeat the rows of its partitions, and the second is filled as it is made.
    where attrelid not in ('pgboss.job'::regclass, 'pgboss.version'::regclass)
      and attnum > 0 and not attisdropped and attgenerated = '' group by 1 order by 1`);
  for (const { name, columns } of tables.rows) {
    const { rows } = await db.query<(string | null)[]>({
      text: `select ${columns} from ${name}`,
      rowMode: "array",
      types: { getTypeParser: () => String },
    });
    for (const row of rows) {
      const values = row.map((value) => (value === null ? "null" : pg.escapeLiteral(value)));
      statements.push(
        `insert into ${name} (${columns}) overriding system value values (${values.join(", ")});`,
      );
    }
  }

  const sequences = await db.query<{ statement: string }>(`
    select format('select setval(%L, %s);', schemaname || '.' || sequencename, last_value) as statement
    from pg_sequences where last_value is not null`);
  const triggers = await db.query<{ statement: string }>(
    "select pg_get_triggerdef(oid) || ';' as statement from pg_trigger where not tgisinternal order by tgname",
  );
  const last = [...sequences.rows, ...triggers.rows].map((row) => row.statement);
  return `${[...statements, ...last].join("\n")}\n`;
}
