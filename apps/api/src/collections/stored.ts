import type { Collection, CollectionRowBase } from "@repo/models";
import { reservedFields } from "@repo/models/reserved-fields";
import { type Column, getTableColumns, getTableName, is, sql } from "drizzle-orm";
import { PgArray, PgJson, PgJsonb, type PgTable } from "drizzle-orm/pg-core";
import type { StoredCollection } from "../db/stored-collection.ts";

export type Row = CollectionRowBase & Record<string, unknown>;

export type Values = Record<string, unknown>;

export type { StoredCollection };

export function toStored(collection: Collection, table: PgTable): StoredCollection {
  const all = getTableColumns(table);
  const { id, version, [collection.scopeKey]: scopeId } = all;
  if (!id || !version || !scopeId) {
    throw new Error(`Collection ${collection.name} needs a table that collectionTable made for it.`);
  }
  // Not the columns that only the server's own SQL uses, which may be large.
  const sent = Object.entries(all).filter(
    ([key]) => key in collection.fields || key === collection.scopeKey || reservedFields.includes(key),
  );
  // The driver parses JSON, and drizzle's own columns for it would parse a string again: "10.5" would be a number.
  const selection = Object.fromEntries(
    sent.map(([key, column]) => [key, isDrizzleJson(column) ? sql`${column}` : column]),
  );
  return { collection, table, tableName: getTableName(table), columns: { id, version, scopeId }, selection };
}

const isDrizzleJson = (column: Column): boolean =>
  is(column, PgArray) ? isDrizzleJson(column.baseColumn) : is(column, PgJson) || is(column, PgJsonb);

/** `collectionTable` has matched the table's columns with the fields. */
export const asRows = (rows: Record<string, unknown>[]): Row[] => rows as Row[];
