import type { Collection, CollectionWhere } from "@repo/models";
import {
  and,
  arrayOverlaps,
  type Column,
  eq,
  getTableColumns,
  inArray,
  isNull,
  or,
  type SQL,
  sql,
} from "drizzle-orm";
import type { Platform } from "../platform.ts";
import type { StoredCollection } from "./stored.ts";

// What the conditions of views, devices and queries are built from.

export type Served = Pick<Platform, "collections">;

/** A table, or while that is being defined, its columns. */
type Columns = StoredCollection | { collection: Collection; byKey: Record<string, Column> };

export function columnOf(source: Columns, key: string): Column {
  const column = ("table" in source ? getTableColumns(source.table) : source.byKey)[key];
  if (!column) throw new Error(`The table of ${source.collection.name} has no column for "${key}".`);
  return column;
}

/** Each of these fields has, or lists, one of its values. */
export function whereOf(source: Columns, where: CollectionWhere = {}): SQL | undefined {
  const conditions = Object.entries(where).map(([key, values]) => {
    const column = columnOf(source, key);
    const given = values.filter((value) => value !== null);
    if (source.collection.relations[key]?.isList) return arrayOverlaps(column, given);
    return or(
      given.length > 0 ? inArray(column, given) : undefined,
      values.includes(null) ? isNull(column) : undefined,
    );
  });
  return and(...conditions);
}

/** The parent's table, and the column that names its row. */
export function parentOf(
  served: Served,
  stored: StoredCollection,
): { above: StoredCollection; parentId: Column } {
  const { name, parent } = stored.collection;
  const above = parent && served.collections.get(parent.collection.name);
  if (!above) throw new Error(`No feature serves the parent of ${name}.`);
  return { above, parentId: columnOf(stored, parent.key) };
}

/** The row has no parent, or one that meets the condition. */
export function parentMeets(
  served: Served,
  stored: StoredCollection,
  conditionOf: (above: StoredCollection) => SQL | undefined,
): SQL {
  const { above, parentId } = parentOf(served, stored);
  const isTheParent = and(eq(above.columns.scopeId, stored.columns.scopeId), eq(above.columns.id, parentId));
  return orNoParent(
    parentId,
    sql`exists (select from ${above.table} where ${and(isTheParent, conditionOf(above))})`,
  );
}

/** Left out where it cannot be, since Postgres can turn only a bare `exists` into a join. */
export const orNoParent = (parentId: Column, condition: SQL): SQL =>
  parentId.notNull ? condition : sql`(${parentId} is null or ${condition})`;

type Reference = { from: StoredCollection; key: string; onDelete: "refuse" | "clear" | "cascade" };

/** The `ref` and `parent` fields that name rows of this collection. */
export const referencesTo = ({ collections }: Served, { collection }: StoredCollection): Reference[] =>
  [...collections.values()].flatMap((from) =>
    Object.entries(from.collection.relations).flatMap(([key, relation]) =>
      relation.type === "row" && relation.target === collection.name
        ? { from, key, onDelete: relation.onDelete }
        : [],
    ),
  );
