import type pg from "pg";
import { movedWithParent } from "./collection-functions.ts";
import { referencePrefix } from "./collection-references.ts";
import { syncTriggers } from "./sync-triggers.ts";

/** The name of a check that always passes. From it the migrator learns which columns decide who sees or holds a row. */
export const viewMarker = "decides_view";

/** The keys of `parent` fields, with the names of their two columns: the scope's, and the field's. */
const parentKeys = `
  select conrelid as child, confrelid as parent, scope.attname as scope, key.attname as key from pg_constraint
  join pg_attribute scope on scope.attrelid = conrelid and scope.attnum = conkey[1]
  join pg_attribute key on key.attrelid = conrelid and key.attnum = conkey[2]
  where contype = 'f' and confdeltype = 'c' and starts_with(conname, '${referencePrefix}')`;

/** The end of the name of a table's index of the rows that devices hold. From it the triggers learn that condition. */
export const onDeviceSuffix = "_on_device";

/** A table's `onDevice` as SQL, or null. */
const findOnDevice = `
  create or replace function public.on_device(of_table oid) returns text language sql stable as $body$
    select pg_get_expr(indpred, indrelid) from pg_index
    join pg_class index on index.oid = indexrelid join pg_class own on own.oid = indrelid
    where indrelid = of_table and index.relname = (own.relname || '${onDeviceSuffix}')::name
  $body$`;

/**
 * One statement for each level. Each sees the children that were added while the one before it waited for a lock.
 *
 * Rows off the device may be millions, and need no versions. In the `skipped` scopes, where some were passed over, the head
 * moves instead, so that open queries ask again. It moves first: its lock keeps a row from coming onto devices unnoticed.
 */
const versionChildren = `
  create or replace function public.version_children(of_table oid, scopes uuid[], ids uuid[], skipped uuid[])
  returns void language plpgsql as $body$
  declare
    link record;
    child_scopes uuid[];
    child_ids uuid[];
    child_skipped uuid[];
  begin
    for link in
      select keys.*, relname::text as name, public.on_device(child) as is_held
      from (${parentKeys}) keys join pg_class on oid = child where parent = of_table order by child
    loop
      child_skipped := case when link.is_held is null then skipped else skipped || scopes end;
      if child_skipped is not null then
        execute format(
          'select array_agg(id) from (select distinct unnest($1) as id order by 1 offset 0) scopes
           where public.lock_%s_head(id, $2) is not null', left(link.scope, -3))
        into child_skipped using child_skipped, link.name;
        update public.collection_heads set version = version + 1 where collection = link.name and scope_id = any(child_skipped);
      end if;

      execute format(
        'with moved as (
           update %s set version = ${movedWithParent} where (%2$I, %3$I) in (select * from unnest($1, $2)) and %4$s
           returning %2$I, id
         ) select array_agg(%2$I), array_agg(id) from moved',
        link.child::regclass, link.scope, link.key, coalesce(link.is_held, 'true'))
      into child_scopes, child_ids using scopes, ids;
      if child_ids is not null or child_skipped is not null then
        perform public.version_children(link.child, child_scopes, child_ids, child_skipped);
      end if;
    end loop;
  end $body$`;

/** Gives new versions to the descendants of the rows whose readers may have changed, so that they enter and leave too. */
const followView = `
  create or replace function public.follow_view() returns trigger language plpgsql as $body$
  declare
    scopes uuid[];
    ids uuid[];
    skipped uuid[];
  begin
    -- A row has two states if these columns have changed.
    execute format(
      'select array_agg(%2$I) filter (where is_held), array_agg(id) filter (where is_held),
         array_agg(distinct %2$I) filter (where not is_held)
       from (
         select %2$I, id, bool_or(is_held) as is_held from (
           select %2$I, id, row(%1$s), %3$s is true as is_held from changed
           union select %2$I, id, row(%1$s), %3$s is true from earlier
         ) states group by %2$I, id having count(*) > 1
       ) moved', tg_argv[1], tg_argv[2], coalesce(public.on_device(tg_relid), 'true'))
    into scopes, ids, skipped;
    if ids is not null or skipped is not null then
      perform public.version_children(tg_relid, scopes, ids, skipped);
    end if;
    return null;
  end $body$`;

/** A foreign key's own lock would let SQL reassign the parent meanwhile, and miss this child. */
const lockParent = `
  create or replace function public.lock_parent() returns trigger language plpgsql as $body$
  declare
    parent_id uuid := to_jsonb(new) ->> tg_argv[2];
  begin
    -- Only for a new parent, since this statement is planned each time.
    if parent_id is not null and parent_id is distinct from (to_jsonb(old) ->> tg_argv[2])::uuid then
      execute format('select from %s where id = $1 for share', tg_argv[1]) using parent_id;
    end if;
    return new;
  end $body$`;

const functions = [findOnDevice, versionChildren, followView, lockParent].join("; ");

const listWanted = `
  with marked as (
    select conrelid as own, (
      select string_agg(quote_ident(attname), ', ' order by attname) from pg_attribute
      where attrelid = conrelid and attnum = any(conkey)
    ) as columns
    from pg_constraint where conname = '${viewMarker}' and connamespace = 'public'::regnamespace
  ), keys as (${parentKeys})
  select own::regclass::text as table, 'collection_view' as name,
    format('after update on %s referencing old table as earlier new table as changed execute function public.follow_view(:stamp, %L, %L)',
      own::regclass, columns, scope) as definition
  from marked join (select distinct parent, scope from keys) parents on parent = own
  union all
  -- By its name, it runs before the trigger that takes a version. With "update of", no migration could drop the column.
  select child::regclass::text, 'collection_parent',
    format('before insert or update on %s for each row when (new.version is distinct from ${movedWithParent})
      execute function public.lock_parent(:stamp, %L, %L)',
      child::regclass, (select format('public.%I', relname) from pg_class where oid = parent), key)
  from keys where parent in (select own from marked)`;

/** The triggers by which children follow their parent's view. */
export const installViewTriggers = (connection: pg.ClientBase): Promise<void> =>
  syncTriggers(connection, { names: ["collection_view", "collection_parent"], functions, listWanted });
