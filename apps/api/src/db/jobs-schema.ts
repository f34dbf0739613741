import type pg from "pg";
import { getConstructionPlans, getMigrationPlans, PgBoss } from "pg-boss";
import manifest from "pg-boss/package.json" with { type: "json" };

/** pg-boss's scripts bring their own transaction, and build indexes outside it. Finished jobs leave few rows. */
const withinTransaction = (script: string): string =>
  script.replace(/^\s*(BEGIN|COMMIT|SET LOCAL \w+_timeout = \d+);$/gm, "").replaceAll(" CONCURRENTLY", "");

/** Installs or upgrades the schema `pgboss`, in the migrations' transaction. It runs no DDL when that is current. */
export async function installJobsSchema(connection: pg.ClientBase): Promise<void> {
  const boss = new PgBoss({ db: { executeSql: (text, values) => connection.query(text, values) } });

  if (await boss.isInstalled()) {
    const version = Number(await boss.schemaVersion());
    if (version < manifest.pgboss.schema)
      await connection.query(withinTransaction(getMigrationPlans("pgboss", version)));
  } else {
    // An owner may have made the schema for a role that cannot.
    const { rowCount } = await connection.query("select from pg_namespace where nspname = 'pgboss'");
    await connection.query(withinTransaction(getConstructionPlans("pgboss", { createSchema: !rowCount })));
  }
  await shareWithWriters(connection);
}

/** An API whose role cannot create has rights on `public` only. So whoever may add users may use the jobs too. */
async function shareWithWriters(connection: pg.ClientBase): Promise<void> {
  const { rows } = await connection.query<{ role: string }>(`
    select distinct grantee::regrole::text as role
    from pg_class users, aclexplode(coalesce(users.relacl, acldefault('r', users.relowner))), pg_tables jobs
    where users.oid = to_regclass('public.users') and privilege_type = 'INSERT' and grantee <> 0
      and jobs.schemaname = 'pgboss' and pg_has_role(jobs.tableowner, 'usage')
      and not (has_schema_privilege(grantee, 'pgboss', 'usage')
        and has_table_privilege(grantee, format('%I.%I', jobs.schemaname, jobs.tablename), 'insert'))`);

  for (const { role } of rows) {
    await connection.query(`grant usage on schema pgboss to ${role};
      grant select, insert, update, delete on all tables in schema pgboss to ${role}`);
  }
}
