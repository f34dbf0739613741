import type { Collection } from "@repo/models";
import type { PgColumn, PgTable, SelectedFieldsFlat } from "drizzle-orm/pg-core";

/** A collection with its table, without the types of its fields: this folder treats all collections alike. */
export type StoredCollection = {
  collection: Collection;
  table: PgTable;
  tableName: string;
  columns: Record<"id" | "scopeId" | "version", PgColumn>;
  /** What to select for a whole row. */
  selection: SelectedFieldsFlat;
};
