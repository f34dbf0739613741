import pg from "pg";
import { toStamp } from "./collection-triggers.ts";

type Trigger = { table: string; name: string };

type Family = {
  /** Of its triggers, on any table. */
  names: string[];
  /** Creates the functions that they run. */
  functions: string;
  /** A query for the `table`, `name` and `definition` of each that should exist. `:stamp` is for its hash. */
  listWanted: string;
};

const listInstalled = `
  select tgrelid::regclass::text as table, tgname as name,
    case tgenabled when 'O' then left(encode(tgargs, 'escape'), 16) end as stamp
  from pg_trigger join pg_class on pg_class.oid = tgrelid
  where tgname = any($1) and relnamespace = 'public'::regnamespace`;

/** Installs the triggers that are wanted, and drops those that no longer are. It runs no DDL when they are current. */
export async function syncTriggers(
  connection: pg.ClientBase,
  { names, functions, listWanted }: Family,
): Promise<void> {
  const { rows } = await connection.query<Trigger & { definition: string }>(listWanted);
  const wanted = rows.map((trigger) => ({ ...trigger, stamp: toStamp(functions + trigger.definition) }));
  const { rows: installed } = await connection.query<Trigger & { stamp: string | null }>(listInstalled, [
    names,
  ]);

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
