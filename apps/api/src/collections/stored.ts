import type { Collection, CollectionRowBase } from "@repo/models";
import { getTableColumns, getTableName } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";

export type Row = CollectionRowBase & Record<string, unknown>;

export type Values = Record<string, unknown>;

/** A collection with its table, without the types of its fields: this folder treats all collections alike. */
export type StoredCollection = {
  collection: Collection;
  table: PgTable;
  tableName: string;
  columns: Record<"id" | "scopeId" | "version", PgColumn>;
};

export function toStored(collection: Collection, table: PgTable): StoredCollection {
  const { id, version, [collection.scopeKey]: scopeId } = getTableColumns(table);
  if (!id || !version || !scopeId) {
    throw new Error(`Collection ${collection.name} needs a table that collectionTable made for it.`);
  }
  return { collection, table, tableName: getTableName(table), columns: { id, version, scopeId } };
}

/** `collectionTable` has matched the table's columns with the fields. */
export const asRows = (rows: Record<string, unknown>[]): Row[] => rows as Row[];
