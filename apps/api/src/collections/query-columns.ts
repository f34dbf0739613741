import { type Collection, collectionLimits, isTextField, mayUseField, TeamRole } from "@repo/models";
import { getTableColumns, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import {
  type ExtraConfigColumn,
  type IndexBuilder,
  index,
  type PgColumnBuilderBase,
  pgTable,
} from "drizzle-orm/pg-core";
import { onDeviceSuffix } from "../db/collection-views.ts";
import { foldedInIndex, searchColumn, searchIndex } from "../db/search.ts";
import { columnNameOf } from "./columns.ts";
import { indexByField, tableNameOf } from "./relation-keys.ts";
import { columnOf, whereOf } from "./where.ts";

// What a table needs so that its query and its first load are quick: columns to search, and indexes.

type Builders = Record<string, PgColumnBuilderBase>;

/** `$` cannot start the name of a field. */
const searchKey = "$querySearch";

const searchedBy = (collection: Collection, role: TeamRole): string[] =>
  collection.query.search.filter((key) => mayUseField(collection, key, role));

/** The key of the column that has all the texts which this role may search, and no others. */
export function searchKeyFor(collection: Collection, role: TeamRole): string | undefined {
  const sizeFor = (one: TeamRole): number => searchedBy(collection, one).length;
  const smaller = TeamRole.options.map(sizeFor).filter((size) => size > 0 && size < sizeFor(role));
  return sizeFor(role) > 0 ? searchKey + (new Set(smaller).size || "") : undefined;
}

/** One, unless some of the texts are restricted. */
export function searchColumns(collection: Collection, others: Builders): Builders {
  // Only a table says what its columns are called.
  const byKey = getTableColumns(pgTable("", others));
  const toText = (key: string): SQL =>
    sql`${sql.identifier(columnNameOf(columnOf({ collection, byKey }, key)))}`;
  return Object.fromEntries(
    TeamRole.options.flatMap((role) => {
      const key = searchKeyFor(collection, role);
      return key ? [[key, searchColumn(...searchedBy(collection, role).map(toText))]] : [];
    }),
  );
}

/** What a field's value is sorted by. Texts then have one order on every server and device, whatever its locale. */
export function toSortValue({ fields }: Collection, key: string, value: SQLWrapper): SQL {
  if (!isTextField(fields[key])) return sql`${value}`;
  return sql`${foldedInIndex(sql`left(${value}, ${sql.raw(String(collectionLimits.sortedLength))})`)} collate "C"`;
}

export function queryIndexes(
  collection: Collection,
  byKey: Record<string, ExtraConfigColumn>,
): IndexBuilder[] {
  const { scope, relations, query, onDevice, hasQueryRoutes } = collection;
  if (!hasQueryRoutes) return [];
  const table = tableNameOf(collection.name);
  const scopeId = sql.raw(`${scope}_id`);

  const indexes = Object.entries(byKey).flatMap(([key, column]) => {
    const name = `${table}_by_${toSnakeCase(key)}`;
    if (key.startsWith(searchKey)) return searchIndex(column, name);
    if (query.sort.includes(key))
      return index(name).on(scopeId, toSortValue(collection, key, column), sql`id`);
    if (key === "id" || !query.filter.includes(key)) return [];
    if (relations[key]?.isList) return index(name).using("gin", column);
    // Any other reference has its index already.
    return relations[key] ? [] : indexByField(collection, key, byKey);
  });
  const isHeld = whereOf({ collection, byKey }, onDevice)?.inlineParams();
  return isHeld
    ? [
        ...indexes,
        index(table + onDeviceSuffix)
          .on(scopeId, sql`id`)
          .where(isHeld),
      ]
    : indexes;
}
