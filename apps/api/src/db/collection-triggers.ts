import { createHash } from "node:crypto";
import pg from "pg";
import { createFunctions, rowsWritten, type Scope } from "./collection-functions.ts";

const { escapeIdentifier, escapeLiteral } = pg;

/** When each runs, and what. Each is for a whole statement where it can be, since one may take thousands of rows. */
const triggersOf = (scope: Scope): Record<string, [when: string, run: string]> => ({
  collection_write: ["before insert or update on %table for each row", `version_${scope}_row`],
  collection_insert: ["after insert on %table referencing new table as changed", `move_${scope}_heads`],
  collection_update: [
    `after update on %table referencing new table as changed when (${rowsWritten} = 'many')`,
    `move_${scope}_heads`,
  ],
  collection_delete: ["after delete on %table referencing old table as changed", `move_${scope}_heads`],
  collection_truncate: ["after truncate on %table", `move_${scope}_heads`],
  // The condition is for after ENABLE TRIGGER ALL, which makes this an ordinary trigger.
  collection_bypass: [
    `before insert or update or delete on %table for each row
     when (current_setting('session_replication_role') = 'replica')`,
    "note_collection_bypass",
  ],
});

/** A trigger's first argument, which tells whether it was made from this source. */
export const toStamp = (source: string): string =>
  createHash("sha256").update(source).digest("hex").slice(0, 16);

/** It changes with the release's triggers, and with the table's name. */
const stampOf = (table: string): string =>
  toStamp(JSON.stringify([table, createFunctions("team"), triggersOf("team")]));

/**
 * drizzle-kit writes no triggers, so the migrator installs them on each table that `collectionTable` made. It
 * runs no DDL when they are current.
 */
export async function installCollectionTriggers(connection: pg.ClientBase): Promise<void> {
  const { rows } = await connection.query<{ table: string; scope: Scope; stamps: string[] }>(`
    select relname as table, split_part(conname, '_', 1) as scope, array(
      select left(encode(tgargs, 'escape'), 16) from pg_trigger
      where tgrelid = conrelid and tgenabled = case tgname when 'collection_bypass' then 'R' else 'O' end
    ) as stamps
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where conname in ('team_collection', 'user_collection') and relnamespace = 'public'::regnamespace
    order by relname`);

  for (const { table, scope, stamps } of rows) {
    const current = stamps.filter((stamp) => stamp === stampOf(table));
    if (current.length < Object.keys(triggersOf(scope)).length) await connection.query(install(table, scope));
  }
}

function install(name: string, scope: Scope): string {
  const [table, collection] = [`public.${escapeIdentifier(name)}`, escapeLiteral(name)];
  const createTriggers = Object.entries(triggersOf(scope)).map(
    ([trigger, [when, run]]) =>
      `create or replace trigger ${trigger} ${when.replace("%table", table)}
       execute function public.${run}('${stampOf(name)}')`,
  );

  // A migration may have filled the table, or renamed it, before the triggers were there.
  return `${createFunctions(scope)}; ${createTriggers.join("; ")};
    alter table ${table} enable replica trigger collection_bypass;
    update public.collection_heads set row_count = 0 where collection = ${collection};
    insert into public.collection_heads as head (scope_id, ${scope}_id, collection, version, row_count)
    select ${scope}_id, ${scope}_id, ${collection}, max(version), count(*) from ${table} group by ${scope}_id
    on conflict (scope_id, collection)
    do update set version = greatest(head.version, excluded.version), row_count = excluded.row_count;
    update ${table} set version = 0 where version = 0`;
}
