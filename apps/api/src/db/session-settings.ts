import pg from "pg";

/** What the code counts on, whatever the server, the database or the role has been set to. */
const assumptions = {
  datestyle: "ISO, MDY",
  timezone: "UTC",
  intervalstyle: "postgres",
  extra_float_digits: 1,
  standard_conforming_strings: "on",
  // A read after a wait for a lock must see what was committed meanwhile.
  default_transaction_isolation: "read committed",
};

/** A statement, since poolers refuse most settings that are sent as a connection opens. */
export function applySettings(
  scope: "session" | "transaction",
  more: Record<string, string | number>,
): string {
  const set = (name: string, value: string): string =>
    `set_config('${name}', ${value}, ${scope === "transaction"})`;
  const calls = Object.entries({ ...assumptions, ...more }).map(([name, value]) =>
    set(name, pg.escapeLiteral(String(value))),
  );
  // drizzle names tables without a schema, and their foreign keys as "public". pg_trgm may be anywhere.
  const searchPath = `concat_ws(', ', 'public', nullif(current_setting('search_path'), ''),
    (select extnamespace::regnamespace from pg_extension where extname = 'pg_trgm'))`;
  return `select ${calls.join(", ")}, ${set("search_path", searchPath)}`;
}
