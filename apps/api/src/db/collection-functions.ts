export type Scope = "team" | "user";

/** Tells one run of Postgres from any other, also of a copy of its disk. */
export const serverStart = "left(md5(extract(epoch from pg_postmaster_start_time())::text), 12)";

/**
 * Locks a scope's head until the commit, so that versions commit in order, and returns its version. The first write
 * after Postgres has started notes how far the run before got. Returns null while the scope itself is being deleted.
 */
const lockHead = (scope: Scope): string => `
  create or replace function public.lock_${scope}_head(of_scope uuid, of_table text) returns bigint language plpgsql as $body$
  declare
    head record;
  begin
    select version, server_start into head from public.collection_heads
    where scope_id = of_scope and collection = of_table for no key update;

    if not found then
      insert into public.collection_heads (scope_id, ${scope}_id, collection, server_start)
      select id, id, of_table, ${serverStart} from public.${scope}s where id = of_scope
      on conflict (scope_id, collection) do update set version = collection_heads.version
      returning version into head;
    elsif head.server_start <> ${serverStart} then
      insert into public.collection_starts (scope_id, collection, server_start, version)
      values (of_scope, of_table, head.server_start, head.version) on conflict do nothing;
      update public.collection_heads set server_start = ${serverStart} where scope_id = of_scope and collection = of_table;
    end if;
    return head.version;
  end $body$`;

/** A setting of the transaction: empty, then `one` while its only row has moved a head itself, then `many`. */
export const rowsWritten = "current_setting('collections.rows_written', true)";

/** Setting a row's version to this gives it a new one, without counting as an edit. */
export const movedWithParent = -1;

/** The highest version that the running statement has given in a scope. With sorting off, only the index can find it. */
const findLatest = (scope: Scope): string => `
  create or replace function public.latest_${scope}_version(of_scope uuid, of_table regclass, above bigint, out latest bigint)
  language plpgsql set enable_sort = off as $body$
  begin
    execute format('select version from %s where ${scope}_id = $1 and version > $2 order by version desc limit 1', of_table)
    into latest using of_scope, above;
  end $body$`;

/**
 * Gives a written row the next version of its scope. A transaction's first row, which is most often its only one,
 * moves the head at once. Later ones leave that to the end of their statement: each update of a head leaves a dead row
 * that the next must step over, so one for each row would take quadratic time. They count on from the last version
 * given, which a setting remembers for one table and scope, since looking it up is planned anew for each row.
 */
const versionRow = (scope: Scope): string => `
  create or replace function public.version_${scope}_row() returns trigger language plpgsql as $body$
  declare
    at_head bigint;
    head_name text;
    given text[];
  begin
    if tg_op = 'UPDATE' then
      if (new.id, new.${scope}_id) <> (old.id, old.${scope}_id) then
        raise 'A row of % cannot change its id or its ${scope}. Delete it, and insert another.', tg_table_name;
      end if;
      if new.version is distinct from ${movedWithParent} then
        new.updated_at := clock_timestamp();
      end if;
    end if;

    if coalesce(${rowsWritten}, '') = '' then
      update public.collection_heads set version = version + 1
      where scope_id = new.${scope}_id and collection = tg_table_name and server_start = ${serverStart}
        and exists (select from public.${scope}s where id = new.${scope}_id)
      returning version into new.version;
      if found then
        perform set_config('collections.rows_written', 'one', true);
        return new;
      end if;
    end if;

    perform set_config('collections.rows_written', 'many', true);
    at_head := public.lock_${scope}_head(new.${scope}_id, tg_table_name);
    head_name := tg_relid || ' ' || new.${scope}_id;
    given := string_to_array(current_setting('collections.last_version', true), '=');
    if given[1] = head_name then
      new.version := greatest(given[2]::bigint, at_head) + 1;
    else
      new.version := coalesce(public.latest_${scope}_version(new.${scope}_id, tg_relid, at_head), at_head, -1) + 1;
    end if;
    perform set_config('collections.last_version', head_name || '=' || new.version, true);
    return new;
  end $body$`;

/** After a statement: moves the heads and their counts, and leaves a tombstone for each deleted row. */
const moveHeads = (scope: Scope): string => `
  create or replace function public.move_${scope}_heads() returns trigger language plpgsql as $body$
  begin
    if tg_op = 'TRUNCATE' then
      update public.collection_heads set row_count = 0 where collection = tg_table_name;

    elsif tg_op = 'DELETE' then
      perform public.lock_${scope}_head(id, tg_table_name)
      from public.${scope}s where id in (select ${scope}_id from changed) order by id;
      with heads as (
        update public.collection_heads as head
        -- A foreign key may have cleared a field in this table meanwhile, and its trigger comes after this one.
        set version = coalesce(public.latest_${scope}_version(head.scope_id, tg_relid, head.version), head.version) + gone.count,
          row_count = head.row_count - gone.count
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
      update public.collection_heads as head
      set version = greatest(head.version, written.version),
        row_count = head.row_count + case tg_op when 'INSERT' then written.count else 0 end
      from (select ${scope}_id as id, count(*), max(version) as version from changed group by 1) written
      where head.scope_id = written.id and head.collection = tg_table_name
        and exists (select from public.${scope}s where id = written.id);
      if tg_op = 'INSERT' then
        delete from public.collection_tombstones as stone using changed
        where (stone.scope_id, stone.collection, stone.row_id) = (changed.${scope}_id, tg_table_name, changed.id);
      end if;
    end if;
    return null;
  end $body$`;

/**
 * For a session whose role is `replica`, as a restore's or logical replication's is. It copies rows with their
 * versions and heads, so they are left as they come, and the table gets another epoch instead.
 */
const noteBypass = `
  create or replace function public.note_collection_bypass() returns trigger language plpgsql as $body$
  begin
    insert into public.collection_bypasses (collection, transaction_id)
    values (tg_table_name, pg_current_xact_id()::text) on conflict do nothing;
    if found then
      delete from public.collection_bypasses where collection = tg_table_name and transaction_id <> pg_current_xact_id()::text;
    end if;
    return case tg_op when 'DELETE' then old else new end;
  end $body$`;

/** What the triggers of a scope's collections run, whoever writes. */
export const createFunctions = (scope: Scope): string =>
  [lockHead(scope), findLatest(scope), versionRow(scope), moveHeads(scope), noteBypass].join("; ");
