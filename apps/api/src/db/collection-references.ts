import { toSnakeCase } from "drizzle-orm/casing";
import pg from "pg";

const { escapeIdentifier } = pg;

export const referencePrefix = "reference_";

/** The name of a reference's foreign key, by which the migrator knows it. */
export const referenceKeyOf = (field: string): string => referencePrefix + toSnakeCase(field);

type Key = Record<"name" | "table" | "column" | "target" | "scope" | "action", string>;

/**
 * Makes each reference's key include the team or the user, so that not even SQL can name another's row. drizzle-kit
 * cannot write such a key: its SET NULL would clear the team too. So it writes one of a single column, which this
 * replaces under the same name.
 */
export async function widenCollectionReferences(connection: pg.ClientBase): Promise<void> {
  const { rows } = await connection.query<Key>(
    `select key.conname as name, key.conrelid::regclass::text as table, quote_ident(attname) as column,
       target.relname as target, split_part(marker.conname, '_', 1) || '_id' as scope, key.confdeltype as action
     from pg_constraint key
     join pg_constraint marker on marker.conrelid = key.conrelid and marker.conname in ('team_collection', 'user_collection')
     join pg_class target on target.oid = key.confrelid
     join pg_attribute on attrelid = key.conrelid and attnum = key.conkey[1]
     where key.contype = 'f' and starts_with(key.conname, $1) and cardinality(key.conkey) = 1
       and key.connamespace = 'public'::regnamespace`,
    [referencePrefix],
  );

  for (const { name, table, column, target, scope, action } of rows) {
    const [key, targetTable] = [escapeIdentifier(name), `public.${escapeIdentifier(target)}`];
    const onDelete = { c: "cascade", n: `set null (${column})` }[action] ?? "no action";
    await connection.query(`
      create unique index if not exists ${escapeIdentifier(`${target}_scoped_id`)} on ${targetTable} (${scope}, id);
      alter table ${table} drop constraint ${key}, add constraint ${key}
        foreign key (${scope}, ${column}) references ${targetTable} (${scope}, id) on delete ${onDelete} deferrable`);
  }
}
