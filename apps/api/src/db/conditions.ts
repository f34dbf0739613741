import { type Column, type Placeholder, type SQL, sql } from "drizzle-orm";

/**
 * Through upper case first, because some letters have two lower-case forms, such as σ and ς.
 *
 * @public For an index that serves `contains`.
 */
export const foldCase = (text: Column | SQL | string): SQL => sql`lower(upper(${text}))`;

/** Finds `text` in any case, literally: `%` and `_` in it are not wildcards. */
export function contains(column: Column | SQL, text: string): SQL {
  return sql`${foldCase(column)} like ${foldCase(`%${text.replace(/[\\%_]/g, "\\$&")}%`)}`;
}

/** Like drizzle's `inArray`, but with one parameter, so the list may be of any length. */
export function isAnyOf(column: Column, values: readonly string[] | Placeholder): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}

/** For a prepared query. The subquery hides the list's length from Postgres, which would otherwise plan anew for each short list. */
export const isAnyIdIn = (column: Column | SQL, placeholder: string): SQL =>
  sql`${column} = any((select ${sql.placeholder(placeholder)}::uuid[])::uuid[])`;
