import type { Collection } from "@repo/models";
import { sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import {
  type AnyPgColumn,
  foreignKey,
  index,
  type PgTableExtraConfigValue,
  pgTable,
  uuid,
} from "drizzle-orm/pg-core";
import { referenceKeyOf } from "../db/collection-references.ts";

export const tableNameOf = (collectionName: string): string => collectionName.replaceAll("-", "_");

const actions = { refuse: "no action", clear: "set null", cascade: "cascade" } as const;

/** The foreign keys of a collection's references, and the indexes that find the rows which name something. */
export function relationKeys(
  { name, scope, relations }: Collection,
  columns: Record<string, AnyPgColumn>,
): PgTableExtraConfigValue[] {
  return Object.entries(relations).flatMap(([key, relation]) => {
    const column = columns[key];
    if (!column || (relation.type === "member" && relation.isList)) return [];
    const byColumn = index(`${tableNameOf(name)}_by_${toSnakeCase(key)}`);
    if (relation.type === "file") return [byColumn.using("gin", column)];

    const inScope = byColumn.on(sql.raw(`${scope}_id`), column);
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
