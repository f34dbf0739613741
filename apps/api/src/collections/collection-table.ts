import {
  type Collection,
  type CollectionRowBase,
  decidingFieldsOf,
  keepsDeleted,
  type StoredRowOf,
} from "@repo/models";
import {
  type BuildColumns,
  type BuildExtraConfigColumns,
  type Column,
  type HasDefault,
  type NotNull,
  sql,
} from "drizzle-orm";
import {
  bigint,
  type CheckBuilder,
  check,
  index,
  type PgColumnBuilderBase,
  type PgCustomColumnBuilder,
  type PgTable,
  type PgTableExtraConfigValue,
  type PgTableWithColumns,
  pgTable,
  uuid,
} from "drizzle-orm/pg-core";
import type { z } from "zod";
import { historyMarker } from "../db/collection-history.ts";
import { viewMarker } from "../db/collection-views.ts";
import { isoTime } from "../db/columns.ts";
import { teams, users } from "../db/scope-tables.ts";
import { columnsOf } from "./columns.ts";
import { queryIndexes, searchColumns } from "./query-columns.ts";
import { readableChecks } from "./readable-checks.ts";
import { relationKeys, tableNameOf } from "./relation-keys.ts";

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

type Fields<C extends Collection> = Omit<StoredRowOf<C>, keyof CollectionRowBase>;

type Derived<Value> = PgCustomColumnBuilder<{
  name: "";
  dataType: "custom";
  columnType: "PgCustomColumn";
  data: NonNullable<Value>;
  driverParam: unknown;
  enumValues: undefined;
}>;

/** The columns that follow from the fields. One whose field has a default may be left out of an insert. */
type DerivedColumns<C extends Collection, F = Fields<C>> = {
  [Key in keyof F]: null extends F[Key]
    ? Derived<F[Key]>
    : undefined extends z.input<C["ServerNew"]>[Key & keyof z.input<C["ServerNew"]>]
      ? HasDefault<NotNull<Derived<F[Key]>>>
      : NotNull<Derived<F[Key]>>;
};

type AllColumns<C extends Collection, Columns> = typeof baseColumns &
  (typeof scopeColumns)[C["scope"]] &
  Omit<DerivedColumns<C>, keyof Columns> &
  Columns extends infer All extends Builders
  ? All
  : never;

type ValueOf<Column> = Column extends { _: infer Config extends { data: unknown } }
  ?
      | (Config extends { $type: infer Chosen } ? Chosen : Config["data"])
      | (Config extends { notNull: true } ? never : null)
  : never;

/** A field's column must hold its type. No write of the collection sets any other column. */
type Matching<F, Columns> = {
  [Key in keyof Columns]: Key extends keyof F
    ? [ValueOf<Columns[Key]>, F[Key]] extends [F[Key], ValueOf<Columns[Key]>]
      ? unknown
      : { "the column, with or without notNull(), must hold": F[Key] }
    : Columns[Key] extends { _: { notNull: true } }
      ? Columns[Key] extends { _: { hasDefault: true } }
        ? unknown
        : "a column that is no field needs a default, or must allow null"
      : unknown;
};

/** A table that `collectionTable` made for this collection. */
export type CollectionTable<C extends Collection> = PgTable & { $inferSelect: StoredRowOf<C> };

/**
 * A drizzle table with a column for each field of a collection, and those that every collection has: `id`,
 * `teamId` or `userId`, `version`, `createdAt` and `updatedAt`. `columns` replace those that follow from the fields, or
 * add some that no client sees. `more` is for indexes and constraints of your own.
 *
 * @example export const parcelsTable = collectionTable(parcels, { billingId: text() });
 */
export function collectionTable<C extends Collection, Columns extends Builders = Record<never, never>>(
  collection: C,
  columns?: Columns & NoInfer<Matching<Fields<C>, Columns>>,
  more?: (table: BuildExtraConfigColumns<string, AllColumns<C, Columns>, "pg">) => PgTableExtraConfigValue[],
): PgTableWithColumns<{
  name: string;
  schema: undefined;
  columns: BuildColumns<string, AllColumns<C, Columns>, "pg">;
  dialect: "pg";
}> {
  const { id, ...tracking } = baseColumns;
  const own = { ...columnsOf(collection), ...columns };
  const all: Builders = {
    id,
    ...scopeColumns[collection.scope],
    ...own,
    ...searchColumns(collection, own),
    ...tracking,
  };
  const name = tableNameOf(collection.name);
  const scope = sql.raw(`${collection.scope}_id`);

  // TypeScript forgets which of the two scopes it spread.
  return pgTable(name, all as AllColumns<C, Columns>, (table) => [
    index(`${name}_by_id`).on(scope, sql`id`),
    index(`${name}_by_version`).on(scope, sql`version`),
    // By this name the migrator knows the tables that need its triggers.
    check(`${collection.scope}_collection`, sql`version >= 0`),
    ...readableChecks(collection, table),
    ...relationKeys(collection, table),
    ...queryIndexes(collection, table),
    ...mark(viewMarker, decidingFieldsOf(collection), table),
    ...mark(historyMarker, recordedKeysOf(collection), table),
    ...(more?.(table) ?? []),
  ]);
}

/** A check that always passes, by which the migrator knows these columns. */
function mark(name: string, keys: string[], columns: Record<string, Column>): CheckBuilder[] {
  const marked = keys.flatMap((key) => columns[key] ?? []);
  return marked.length > 0 ? [check(name, sql`num_nulls(${sql.join(marked, sql`, `)}) >= 0`)] : [];
}

function recordedKeysOf(collection: Collection): string[] {
  if (collection.hasHistory) return Object.keys(collection.fields);
  return keepsDeleted(collection) ? ["id"] : [];
}
