import pg from "pg";
import { movedWithParent } from "./collection-functions.ts";
import { referencePrefix } from "./collection-references.ts";
import { toStamp } from "./collection-triggers.ts";

/** The name of a check that always passes. From it the migrator learns which columns decide who sees or holds a row. */
export const viewMarker = "decides_view";

/** The keys of `parent` fields, with the names of their two columns: the scope's, and the field's. */
const parentKeys = `
  select conrelid as child, confrelid as parent, scope.attname as scope, key.attname as key from pg_constraint
  join pg_attribute scope on scope.attrelid = conrelid and scope.attnum = conkey[1]
  join pg_attribute key on key.attrelid = conrelid and key.attnum = conkey[2]
  where contype = 'f' and confdeltype = 'c' and starts_with(conname, '${referencePrefix}')`;

/** One statement for each level. Each sees the children that were added while the one before it waited for a lock. */
const versionChildren = `
  create or replace function public.version_children(of_table oid, scopes uuid[], ids uuid[]) returns void language plpgsql as $body$
  declare
    link record;
    child_scopes uuid[];
    child_ids uuid[];
  begin
    for link in select * from (${parentKeys}) keys where parent = of_table order by child loop
      execute format(
        'with moved as (
           update %s set version = ${movedWithParent} where (%2$I, %3$I) in (select * from unnest($1, $2)) returning %2$I, id
         ) select array_agg(%2$I), array_agg(id) from moved', link.child::regclass, link.scope, link.key)
      into child_scopes, child_ids using scopes, ids;
      if child_ids is not null then
        perform public.version_children(link.child, child_scopes, child_ids);
      end if;
    end loop;
  end $body$`;

/** Gives new versions to the descendants of the rows whose readers may have changed, so that they enter and leave too. */
const followView = `
  create or replace function public.follow_view() returns trigger language plpgsql as $body$
  declare
    scopes uuid[];
    ids uuid[];
  begin
    execute format(
      'select array_agg(%2$I), array_agg(id)
       from (select %2$I, id, %1$s from changed except select %2$I, id, %1$s from earlier) moved', tg_argv[1], tg_argv[2])
    into scopes, ids;
    if ids is not null then
      perform public.version_children(tg_relid, scopes, ids);
    end if;
    return null;
  end $body$`;

/** A foreign key's own lock would let SQL reassign the parent meanwhile, and miss this child. */
const lockParent = `
  create or replace function public.lock_parent() returns trigger language plpgsql as $body$
  begin
    execute format('select from %s where id = ($1).%2$I and id is distinct from ($2).%2$I for share', tg_argv[1], tg_argv[2])
    using new, old;
    return new;
  end $body$`;

const functions = [versionChildren, followView, lockParent].join("; ");

/** For each table that needs a trigger, its name and how to create it. `:stamp` is for its hash. */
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

const listInstalled = `
  select tgrelid::regclass::text as table, tgname as name,
    case tgenabled when 'O' then left(encode(tgargs, 'escape'), 16) end as stamp
  from pg_trigger join pg_class on pg_class.oid = tgrelid
  where tgname in ('collection_view', 'collection_parent') and relnamespace = 'public'::regnamespace`;

type Trigger = { table: string; name: string };

/** Installs the triggers by which children follow their parent's view, and drops those that are no longer needed. */
export async function installViewTriggers(connection: pg.ClientBase): Promise<void> {
  const wanted = (await connection.query<Trigger & { definition: string }>(listWanted)).rows.map(
    (trigger) => ({
      ...trigger,
      stamp: toStamp(functions + trigger.definition),
    }),
  );
  const installed = (await connection.query<Trigger & { stamp: string | null }>(listInstalled)).rows;

  for (const { table, name, stamp } of installed) {
    if (!wanted.some((other) => other.stamp === stamp))
      await connection.query(`drop trigger ${name} on ${table}`);
  }
  for (const { name, definition, stamp } of wanted) {
    if (installed.some((other) => other.stamp === stamp)) continue;
    await connection.query(
      `${functions}; create trigger ${name} ${definition.replace(":stamp", pg.escapeLiteral(stamp))}`,
    );
  }
}
