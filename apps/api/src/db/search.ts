import { hash } from "node:crypto";
import { foldSpelling, type SpellingSteps, spellingRule, splitSearchTerms } from "@repo/models";
import { and, type Column, type HasGenerated, like, type SQL, sql } from "drizzle-orm";
import {
  type ExtraConfigColumn,
  type IndexBuilder,
  index,
  PgDialect,
  type PgTextBuilderInitial,
  text,
} from "drizzle-orm/pg-core";
import { foldCase } from "./conditions.ts";

// Only Postgres's own functions: a hosted one may lack `unaccent`, and drizzle-kit migrates no functions.

const literal = (value: string): SQL => sql.raw(`'${value.replaceAll("'", "''")}'`);

const replace = (source: SQL, steps: SpellingSteps): SQL =>
  steps.reduce(
    (result, [pattern, by]) =>
      sql`regexp_replace(${result}, ${literal(pattern)}, ${literal(by.replace("$", "\\"))}, 'g')`,
    source,
  );

/** `foldSpelling`, in SQL. ASCII takes a short cut, since all the steps cost more than storing a row. */
function fold(source: SQL): SQL {
  const { beforeDecomposing, whileDecomposed, inLowerCase, swapped } = spellingRule;
  const decomposed = replace(sql`normalize(${replace(source, beforeDecomposing)}, nfkd)`, whileDecomposed);
  const lowerCase = replace(foldCase(sql`normalize(${decomposed})`), inLowerCase);
  const [from, to] = [0, 1].map((side) => literal(swapped.map((pair) => pair[side]).join("")));

  const isAscii = sql`octet_length(${source}) = length(${source})`;
  // In a Turkish locale, the lower case of I has no dot.
  const ascii = sql`replace(lower(${source}), 'ı', 'i')`;
  const folded = sql`case when ${isAscii} then ${ascii} else translate(${lowerCase}, ${from}, ${to}) end`;
  return replace(folded, [["[\\t-\\r ]{2,}|[\\t-\\r]", " "]]);
}

type SearchColumn = HasGenerated<PgTextBuilderInitial<"", [string, ...string[]]>, { type: "always" }>;

/**
 * A column in which Postgres keeps the given texts, spelled for `matches`. Give it a `searchIndex`.
 *
 * @example searchText: searchColumn(sql`title`, sql`body`)
 */
export function searchColumn(...sources: SQL[]): SearchColumn {
  const texts = sources.map((source) => sql`coalesce(${source}, '')`);
  // No phrase runs from one text into the next.
  return text().generatedAlwaysAs(fold(sql.join(texts, sql` || chr(1) || `)));
}

export function searchIndex(column: ExtraConfigColumn, name?: string): IndexBuilder {
  // To change the column, drizzle-kit drops it, and the index with it. This comment has it make that anew too.
  const definition = new PgDialect().sqlToQuery(sql`${column.generated?.as}`).sql;
  return index(name).using("gin", column.op(`gin_trgm_ops /* ${hash("sha256", definition).slice(0, 8)} */`));
}

/**
 * Finds the rows that hold each word of the query, in any order and spelling, and each phrase in quotes.
 * Part of a word counts, and no sign is a wildcard. An empty query finds all.
 *
 * @example db.select().from(notes).where(matches(notes.searchText, q))
 */
export function matches(searchText: Column | SQL, query = ""): SQL | undefined {
  const toPattern = (term: string): SQL =>
    sql`'%' || ${replace(fold(sql`${term}::text`), [["([\\\\%_])", "\\\\$1"]])} || '%'`;
  return and(...splitSearchTerms(query).map((term) => like(searchText, toPattern(term))));
}

/** The index holds runs of three letters or digits, so it is of little use to a query without one. */
export const canUseSearchIndex = (query: string): boolean =>
  /[\p{Alphabetic}\p{Nd}]{3}/u.test(`${query} ${foldSpelling(query)}`);
