import type pg from "pg";
import type { Scope } from "./collection-functions.ts";
import { syncTriggers } from "./sync-triggers.ts";

/**
 * The name of a check that always passes. From it the migrator learns which columns have a history. If it lists only
 * `id`, just the rows that are deleted with their parent are kept.
 */
export const historyMarker = "records_history";

/** A setting of the transaction, in which the API says who is writing: see collections/history/author.ts. */
export const authorSetting = "collections.author";

const before = "select earlier.id, false as is_new, to_jsonb(earlier.*) as stored from earlier";
const after = "select changed.id, true as is_new, to_jsonb(changed.*) as stored from changed";

/** The two states of a row are grouped and not joined, since a join that was planned for one row is quadratic for many. */
const record = (scope: Scope, states: string): string => `
  insert into public.collection_history (scope_id, collection, row_id, type, changes, deleted_row, user_id, key_name, made_at)
  select owner.id, tg_table_name, rows.id,
    case when tg_op = 'INSERT' and author ? 'isRestore' then 'restore' when tg_op = 'INSERT' then 'create' else lower(tg_op) end,
    diff.changes, case tg_op when 'DELETE' then rows.was end, (author ->> 'userId')::uuid, author ->> 'keyName',
    statement_timestamp() - make_interval(secs => (author -> 'ages' ->> rows.id::text)::int)
  from (
    select id, (array_agg(stored) filter (where not is_new))[1] as was, (array_agg(stored) filter (where is_new))[1] as is_now
    from (${states}) states group by id
  ) rows
  -- Nothing is recorded while the scope itself is being deleted.
  cross join lateral (
    select id from public.${scope}s where id = (coalesce(rows.is_now, rows.was) ->> '${scope}_id')::uuid limit 1
  ) owner
  cross join lateral (
    select jsonb_object_agg(key, jsonb_build_object('from', rows.was -> key, 'to', rows.is_now -> key)) as changes
    from unnest(recorded) key where coalesce(rows.was -> key, 'null') <> coalesce(rows.is_now -> key, 'null')
  ) diff
  where tg_op <> 'UPDATE' or diff.changes is not null`;

const recordHistory = (scope: Scope): string => `
  create or replace function public.record_${scope}_history() returns trigger language plpgsql as $body$
  declare
    recorded text[] := tg_argv[1];
    author jsonb := coalesce(nullif(current_setting('${authorSetting}', true), ''), '{}');
  begin
    if author ? 'isQuiet' then null;
    elsif tg_op = 'INSERT' then ${record(scope, after)};
    elsif tg_op = 'UPDATE' then ${record(scope, `${before} union all ${after}`)};
    elsif recorded <> '{}' or author ->> 'table' is distinct from tg_table_name then ${record(scope, before)};
    end if;
    return null;
  end $body$`;

// By their names, they run after the triggers that make a scope's head.
const listWanted = `
  with marked as (
    select marker.conrelid::regclass as own, split_part(kind.conname, '_', 1) as scope, array(
      select attname from pg_attribute
      where attrelid = marker.conrelid and attnum = any(marker.conkey) and attname <> 'id' order by attname
    ) as columns
    from pg_constraint marker
    join pg_constraint kind on kind.conrelid = marker.conrelid and kind.conname in ('team_collection', 'user_collection')
    where marker.conname = '${historyMarker}' and marker.connamespace = 'public'::regnamespace
  )
  select own::text as table, format('record_%s_history', event) as name,
    format('after %s on %s referencing %s execute function public.record_%s_history(:stamp, %L)',
      event, own, states, scope, columns) as definition
  from marked join (values
    ('insert', 'new table as changed'),
    ('update', 'old table as earlier new table as changed'),
    ('delete', 'old table as earlier')
  ) events (event, states) on event = 'delete' or columns <> '{}'`;

/** Triggers, and not the API's code, so that a cascade and plain SQL are recorded too. */
export const installHistoryTriggers = (connection: pg.ClientBase): Promise<void> =>
  syncTriggers(connection, {
    names: ["record_insert_history", "record_update_history", "record_delete_history"],
    functions: [recordHistory("team"), recordHistory("user")].join("; "),
    listWanted,
  });
