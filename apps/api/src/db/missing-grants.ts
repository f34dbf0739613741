import type pg from "pg";

/** The statements with which the owner would give this connection's role what migrations need, and it lacks. */
export async function findMissingGrants(connection: pg.Client): Promise<string[]> {
  const { rows } = await connection.query<{ statement: string }>(`
    with needed (schema, rights) as (
      select oid, unnest(array['USAGE', 'CREATE']) from pg_namespace where nspname in ('public', 'drizzle', 'pgboss')
      union select extnamespace, 'USAGE' from pg_extension where extname = 'pg_trgm'
    ), not_owned (object) as (
      select format('TABLE %I.%I', schemaname, tablename) from pg_tables
      where schemaname in ('public', 'drizzle', 'pgboss') and not pg_has_role(tableowner, 'usage')
      union all
      select 'FUNCTION public.' || proname from pg_proc
      where proname in ('fold_spelling', 'track_team_collection', 'track_user_collection') and not pg_has_role(proowner, 'usage')
      union all
      select format('FUNCTION pgboss.%I(%s)', proname, pg_get_function_identity_arguments(oid)) from pg_proc
      where pronamespace = to_regnamespace('pgboss') and not pg_has_role(proowner, 'usage')
      union all
      select format('TYPE pgboss.%I', typname) from pg_type
      where typnamespace = to_regnamespace('pgboss') and typtype = 'e' and not pg_has_role(typowner, 'usage')
    )
    select 1 as step, format('GRANT CREATE ON DATABASE %I TO %I;', current_database(), current_user) as statement
    where not has_database_privilege(current_database(), 'create')
    union select 2, format('GRANT %s ON SCHEMA %s TO %I;', rights, schema::regnamespace, current_user)
    from needed where not has_schema_privilege(schema, rights)
    -- Only a member of a role may hand it something.
    union select 3, format('GRANT %I TO CURRENT_USER;', current_user) from not_owned
    union select 4, format('ALTER %s OWNER TO %I;', object, current_user) from not_owned
    order by step, statement`);
  return rows.map((row) => row.statement);
}
