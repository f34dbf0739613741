import type pg from "pg";

/** The statements that would give this connection's role what migrations need, and it lacks. */
export async function findMissingGrants(connection: pg.Client): Promise<string[]> {
  const { rows } = await connection.query<{ statement: string }>(`
    select format('GRANT CREATE ON DATABASE %I TO %I;', current_database(), current_user) as statement
    where not has_database_privilege(current_database(), 'create')
    union all
    select format('GRANT %s ON SCHEMA %I TO %I;', rights, nspname, current_user)
    from pg_namespace, lateral (select case nspname when 'public' then 'CREATE' else 'USAGE' end) as needed (rights)
    where not has_schema_privilege(oid, rights) and (
      nspname in ('public', 'drizzle') or oid in (select extnamespace from pg_extension where extname = 'pg_trgm')
    )
    union all
    select format('ALTER TABLE %I.%I OWNER TO %I;', schemaname, tablename, current_user)
    from pg_tables where schemaname in ('public', 'drizzle') and not pg_has_role(tableowner, 'usage')`);
  return rows.map((row) => row.statement);
}
