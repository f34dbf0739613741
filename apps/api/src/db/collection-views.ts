import pg from "pg";
import { movedWithParent } from "./collection-functions.ts";
import { referencePrefix } from "./collection-references.ts";
import { toStamp } from "./collection-triggers.ts";

/** The name of a check that always passes. From it the migrator learns which columns decide who sees a row. */
export const viewMarker = "decides_view";

/** The keys of `parent` fields, with the name of that column. They have the scope first. */
const parentKeys = `
  select conrelid as child, confrelid as parent, attname as key from pg_constraint
  join pg_attribute on attrelid = conrelid and attnum = conkey[2]
  where contype = 'f' and confdeltype = 'c' and starts_with(conname, '${referencePrefix}')`;

/** One statement for each level. Each sees the children that were added while the one before it waited for a lock. */
const versionChildren = `
  create or replace function public.version_children(of_table oid, teams uuid[], ids uuid[]) returns void language plpgsql as $body$
  declare
    link record;
    child_teams uuid[];
    child_ids uuid[];
  begin
    for link in select * from (${parentKeys}) keys where parent = of_table order by child loop
      execute format(
        'with moved as (
           update %s set version = ${movedWithParent} where (team_id, %I) in (select * from unnest($1, $2)) returning team_id, id
         ) select array_agg(team_id), array_agg(id) from moved', link.child::regclass, link.key)
      into child_teams, child_ids using teams, ids;
      if child_ids is not null then
        perform public.version_children(link.child, child_teams, child_ids);
      end if;
    end loop;
  end $body$`;

/** Gives new versions to the descendants of the rows whose readers may have changed, so that they enter and leave too. */
const followView = `
  create or replace function public.follow_view() returns trigger language plpgsql as $body$
  declare
    teams uuid[];
    ids uuid[];
  begin
    execute format(
      'select array_agg(team_id), array_agg(id)
       from (select team_id, id, %1$s from changed except select team_id, id, %1$s from earlier) moved', tg_argv[1])
    into teams, ids;
    if ids is not null then
      perform public.version_children(tg_relid, teams, ids);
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
    format('after update on %s referencing old table as earlier new table as changed execute function public.follow_view(:stamp, %L)',
      own::regclass, columns) as definition
  from marked where own in (select parent from keys)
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
