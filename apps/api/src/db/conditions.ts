import { type Column, ilike, type SQL, sql } from "drizzle-orm";

/** Finds `text` in any case, literally: `%` and `_` in it are not wildcards. */
export function contains(column: Column | SQL, text: string): SQL {
  return ilike(column, `%${text.replace(/[\\%_]/g, "\\$&")}%`);
}

/** Like drizzle's `inArray`, but with one parameter, so the list may be of any length. */
export function isAnyOf(column: Column, values: readonly string[]): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}
