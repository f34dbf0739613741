import { createHash } from "node:crypto";
import pg from "pg";

const { escapeIdentifier, escapeLiteral } = pg;

type Scope = "team" | "user";

/**
 * Gives each change of a collection's row the next version of its scope, whoever makes it, and leaves a tombstone
 * for a deleted row. The head stays locked until the commit, so versions commit in order. While a scope itself is
 * being deleted nothing is tracked: its head goes with it.
 */
const createFunction = (scope: Scope): string => `
  create or replace function public.track_${scope}_collection() returns trigger language plpgsql as $body$
  begin
    if tg_level = 'ROW' then
      if tg_op = 'UPDATE' then
        if (new.id, new.${scope}_id) <> (old.id, old.${scope}_id) then
          raise 'A row of % cannot change its id or its ${scope}. Delete it, and insert another.', tg_table_name;
        end if;
        new.updated_at := clock_timestamp();
      end if;
      insert into public.collection_heads as head (scope_id, ${scope}_id, collection, version)
      select id, id, tg_table_name, 1 from public.${scope}s where id = new.${scope}_id
      on conflict (scope_id, collection) do update set version = head.version + 1
      returning head.version into new.version;
      new.version := coalesce(new.version, 0);
      return new;

    elsif tg_op = 'INSERT' then
      update public.collection_heads set row_count = row_count + added.count
      from (select ${scope}_id as id, count(*) from changed group by 1) added
      where scope_id = added.id and collection = tg_table_name;
      delete from public.collection_tombstones as stone using changed
      where (stone.scope_id, stone.collection, stone.row_id) = (changed.${scope}_id, tg_table_name, changed.id);

    elsif tg_op = 'DELETE' then
      with heads as (
        update public.collection_heads as head
        set version = head.version + gone.count, row_count = head.row_count - gone.count
        from (select ${scope}_id as id, count(*) from changed group by 1) gone join public.${scope}s using (id)
        where head.scope_id = gone.id and head.collection = tg_table_name
        returning head.scope_id, head.version
      )
      insert into public.collection_tombstones (scope_id, collection, row_id, version)
      select heads.scope_id, tg_table_name, changed.id, heads.version + 1 - row_number() over (partition by heads.scope_id)
      from changed join heads on heads.scope_id = changed.${scope}_id
      -- One is there already if the row was inserted with the triggers off.
      on conflict (scope_id, collection, row_id) do update set version = excluded.version;

    else
      update public.collection_heads set row_count = 0 where collection = tg_table_name;
    end if;
    return null;
  end $body$`;

/** Each is for a whole statement where it can be, since a team's deletion may take thousands of rows. */
const triggers = {
  collection_write: "before insert or update on %table for each row",
  collection_insert: "after insert on %table referencing new table as changed",
  collection_delete: "after delete on %table referencing old table as changed",
  collection_truncate: "after truncate on %table",
};

/** Each trigger's argument. It tells whether the trigger is this release's, and for the table's present name. */
const stampOf = (table: string): string =>
  createHash("sha256")
    .update(JSON.stringify([table, createFunction("team"), triggers]))
    .digest("hex")
    .slice(0, 16);

/**
 * drizzle-kit writes no triggers, so the migrator installs them on each table that `collectionTable` made. It
 * runs no DDL when they are current.
 */
export async function installCollectionTriggers(connection: pg.ClientBase): Promise<void> {
  const { rows } = await connection.query<{ table: string; scope: Scope; stamps: string[] }>(`
    select relname as table, split_part(conname, '_', 1) as scope, array(
      select left(encode(tgargs, 'escape'), 16) from pg_trigger where tgrelid = conrelid and tgenabled <> 'D'
    ) as stamps
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where conname in ('team_collection', 'user_collection') and relnamespace = 'public'::regnamespace
    order by relname`);

  for (const { table, scope, stamps } of rows) {
    const current = stamps.filter((stamp) => stamp === stampOf(table));
    if (current.length < Object.keys(triggers).length) await connection.query(install(table, scope));
  }
}

function install(name: string, scope: Scope): string {
  const [table, collection] = [`public.${escapeIdentifier(name)}`, escapeLiteral(name)];
  const createTriggers = Object.entries(triggers).map(
    ([trigger, when]) =>
      `create or replace trigger ${trigger} ${when.replace("%table", table)}
       execute function public.track_${scope}_collection('${stampOf(name)}')`,
  );

  // A migration may have filled the table, or renamed it, before the triggers were there.
  return `${createFunction(scope)}; ${createTriggers.join("; ")};
    update public.collection_heads set row_count = 0 where collection = ${collection};
    insert into public.collection_heads as head (scope_id, ${scope}_id, collection, version, row_count)
    select ${scope}_id, ${scope}_id, ${collection}, max(version), count(*) from ${table} group by ${scope}_id
    on conflict (scope_id, collection)
    do update set version = greatest(head.version, excluded.version), row_count = excluded.row_count;
    update ${table} set version = 0 where version = 0`;
}
