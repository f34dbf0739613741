import { type Collection, decidingFieldsOf } from "@repo/models";
import { sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import {
  type AnyPgColumn,
  foreignKey,
  type IndexBuilder,
  index,
  type PgTableExtraConfigValue,
  pgTable,
  uuid,
} from "drizzle-orm/pg-core";
import { referenceKeyOf } from "../db/collection-references.ts";

export const tableNameOf = (collectionName: string): string => collectionName.replaceAll("-", "_");

const actions = { refuse: "no action", clear: "set null", cascade: "cascade" } as const;

/**
 * Finds a scope's rows by one field. For a filter it also has the columns that decide who sees a row, so that counting
 * thousands of matches need not read them.
 */
export function indexByField(
  collection: Collection,
  key: string,
  columns: Record<string, AnyPgColumn>,
): IndexBuilder {
  const { name, scope, relations, query, hasQueryRoutes } = collection;
  const deciding = hasQueryRoutes && query.filter.includes(key) ? decidingFieldsOf(collection) : [];
  const keys = [...new Set([key, ...deciding.filter((other) => !relations[other]?.isList)])];
  return index(`${tableNameOf(name)}_by_${toSnakeCase(key)}`).on(
    sql.raw(`${scope}_id`),
    ...keys.flatMap((one) => columns[one] ?? []),
  );
}

/** The foreign keys of a collection's references, and the indexes that find the rows which name something. */
export function relationKeys(
  collection: Collection,
  columns: Record<string, AnyPgColumn>,
): PgTableExtraConfigValue[] {
  const { name, relations } = collection;
  return Object.entries(relations).flatMap(([key, relation]) => {
    const column = columns[key];
    if (!column || (relation.type === "member" && relation.isList)) return [];
    if (relation.type === "file")
      return [index(`${tableNameOf(name)}_by_${toSnakeCase(key)}`).using("gin", column)];

    const inScope = indexByField(collection, key, columns);
    if (relation.type === "member") return [inScope];
    // All that a key needs of its target, so that no feature has to import another's table.
    const target = pgTable(tableNameOf(relation.target), { id: uuid("id") });
    const reference = foreignKey({
      name: referenceKeyOf(key),
      columns: [column],
      foreignColumns: [target.id],
    });
    return [inScope, reference.onDelete(actions[relation.onDelete])];
  });
}
