import { hash } from "node:crypto";
import { foldSpelling, splitSearchTerms } from "@repo/models";
import { and, type Column, type HasGenerated, like, type SQL, sql } from "drizzle-orm";
import {
  type ExtraConfigColumn,
  type IndexBuilder,
  index,
  PgDialect,
  type PgTextBuilderInitial,
  text,
} from "drizzle-orm/pg-core";
import { createFoldSpelling } from "./fold-spelling.ts";

type SearchColumn = HasGenerated<PgTextBuilderInitial<"", [string, ...string[]]>, { type: "always" }>;

/** A comment that changes with `definition`, so that drizzle-kit sees a change too. */
const versionOf = (definition: string): string => `/* ${hash("sha256", definition).slice(0, 8)} */`;

const foldVersion = versionOf(createFoldSpelling);

/** The text as search spells it, for a column or an index that Postgres must rebuild when that rule changes. */
export const foldedInIndex = (text: SQL): SQL => sql`fold_spelling(${text}) ${sql.raw(foldVersion)}`;

/**
 * A column in which Postgres keeps the given texts, spelled for `matches`. Give it a `searchIndex`.
 *
 * @example searchText: searchColumn(sql`title`, sql`body`)
 */
export function searchColumn(...sources: SQL[]): SearchColumn {
  const texts = sources.map((source) => sql`coalesce(${source}, '')`);
  // No phrase runs from one text into the next.
  const joined = sql.join(texts, sql` || chr(1) || `);
  return text().generatedAlwaysAs(foldedInIndex(joined));
}

export function searchIndex(column: ExtraConfigColumn, name?: string): IndexBuilder {
  // To change the column, drizzle-kit drops it, and the index with it. So the index must change too.
  const version = versionOf(new PgDialect().sqlToQuery(sql`${column.generated?.as}`).sql);
  return index(name).using("gin", column.op(`gin_trgm_ops ${version}`));
}

/**
 * Finds the rows that hold each word of the query, in any order and spelling, and each phrase in quotes.
 * Part of a word counts, and no sign is a wildcard. An empty query finds all.
 *
 * @example db.select().from(notes).where(matches(notes.searchText, q))
 */
export function matches(searchText: Column | SQL, query = ""): SQL | undefined {
  // Escaped after folding, which makes a % of a ％.
  const toPattern = (term: string): SQL =>
    sql`'%' || regexp_replace(fold_spelling(${term}), '[\\\\%_]', '\\\\\\&', 'g') || '%'`;
  return and(...splitSearchTerms(query).map((term) => like(searchText, toPattern(term))));
}

/** The index holds runs of three letters or digits, so it is of little use to a query without one. */
export const canUseSearchIndex = (query: string): boolean =>
  /[\p{Alphabetic}\p{Nd}]{3}/u.test(`${query} ${foldSpelling(query)}`);
