import type { Collection, CollectionRowBase, RowOf } from "@repo/models";
import { type BuildColumns, type BuildExtraConfigColumns, sql } from "drizzle-orm";
import {
  bigint,
  check,
  index,
  type PgColumnBuilderBase,
  type PgTable,
  type PgTableExtraConfigValue,
  type PgTableWithColumns,
  pgTable,
  uuid,
} from "drizzle-orm/pg-core";
import { isoTime } from "../db/columns.ts";
import { teams, users } from "../db/scope-tables.ts";
import { readableChecks } from "./readable-checks.ts";

const baseColumns = {
  id: uuid().primaryKey().defaultRandom(),
  version: bigint({ mode: "number" }).notNull().default(0),
  createdAt: isoTime().notNull().default(sql`clock_timestamp()`),
  updatedAt: isoTime().notNull().default(sql`clock_timestamp()`),
};

const scopeColumns = {
  team: {
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: "cascade" }),
  },
  user: {
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
  },
};

type Builders = Record<string, PgColumnBuilderBase>;

type AllColumns<C extends Collection, Columns> = typeof baseColumns &
  (typeof scopeColumns)[C["scope"]] &
  Columns;

type Fields<C extends Collection> = Omit<RowOf<C>, keyof CollectionRowBase>;

type ValueOf<Column> = Column extends { _: infer Config extends { data: unknown } }
  ?
      | (Config extends { $type: infer Chosen } ? Chosen : Config["data"])
      | (Config extends { notNull: true } ? never : null)
  : never;

/** Asks for a column for each field, of the same type, and for no other. */
type Matching<F, Columns> = {
  [Key in keyof F]: Key extends keyof Columns
    ? [ValueOf<Columns[Key]>, F[Key]] extends [F[Key], ValueOf<Columns[Key]>]
      ? unknown
      : { "the column, with or without notNull(), must hold": F[Key] }
    : PgColumnBuilderBase;
} & { [Key in Exclude<keyof Columns, keyof F>]: "the collection has no such field" };

/** A table that `collectionTable` made for this collection. */
export type CollectionTable<C extends Collection> = PgTable & { $inferSelect: RowOf<C> };

/**
 * A drizzle table with a column for each field of a collection, and those that every collection has: `id`,
 * `teamId` or `userId`, `version`, `createdAt` and `updatedAt`. `more` is for indexes and constraints.
 *
 * @example export const parcelsTable = collectionTable(parcels, { label: text().notNull(), dueOn: date() });
 */
export function collectionTable<C extends Collection, Columns extends Builders>(
  collection: C,
  columns: Columns & NoInfer<Matching<Fields<C>, Columns>>,
  more?: (table: BuildExtraConfigColumns<string, AllColumns<C, Columns>, "pg">) => PgTableExtraConfigValue[],
): PgTableWithColumns<{
  name: string;
  schema: undefined;
  columns: BuildColumns<string, AllColumns<C, Columns>, "pg">;
  dialect: "pg";
}> {
  const { id, ...tracking } = baseColumns;
  const all: Builders = { id, ...scopeColumns[collection.scope], ...columns, ...tracking };
  const name = collection.name.replaceAll("-", "_");
  const scope = sql.raw(`${collection.scope}_id`);

  // TypeScript forgets which of the two scopes it spread.
  return pgTable(name, all as AllColumns<C, Columns>, (table) => [
    index(`${name}_by_id`).on(scope, sql`id`),
    index(`${name}_by_version`).on(scope, sql`version`),
    // By this name the migrator knows the tables that need its triggers.
    check(`${collection.scope}_collection`, sql`version >= 0`),
    ...readableChecks(collection, table),
    ...(more?.(table) ?? []),
  ]);
}
