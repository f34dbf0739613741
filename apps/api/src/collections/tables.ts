import type { ErrorCode, ErrorWording, FieldErrors, HistoryEntry } from "@repo/models";
import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
} from "drizzle-orm/pg-core";
import { isoTime } from "../db/columns.ts";
import { teams, users } from "../db/scope-tables.ts";
import type { PreparedFile } from "../platform/media/prepare-upload.ts";

// A scope is a team or a user. `collection` is the name of the collection's table.

/** One for each collection in each scope. The triggers keep it: see db/collection-functions.ts. */
export const collectionHeads = pgTable(
  "collection_heads",
  {
    scopeId: uuid().notNull(),
    collection: text().notNull(),
    version: bigint({ mode: "number" }).notNull().default(0),
    rowCount: integer().notNull().default(0),
    /** Tombstones up to this version have been pruned. */
    prunedVersion: bigint({ mode: "number" }).notNull().default(0),
    /** The run of Postgres in which it was last written. */
    serverStart: text().notNull().default(""),
    // The scope's id again, in one of these two, so that the head goes with it.
    teamId: uuid().references(() => teams.id, { onDelete: "cascade" }),
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
  },
  (table) => [
    primaryKey({ columns: [table.scopeId, table.collection] }),
    index().on(table.teamId),
    index().on(table.userId),
  ],
);

/** The last version that a head reached in each earlier run of Postgres. A client that got further saw a lost future. */
export const collectionStarts = pgTable(
  "collection_starts",
  {
    scopeId: uuid().notNull(),
    collection: text().notNull(),
    serverStart: text().notNull(),
    version: bigint({ mode: "number" }).notNull(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [
    primaryKey({ columns: [table.scopeId, table.collection, table.serverStart] }),
    foreignKey({
      name: "collection_starts_head_fk",
      columns: [table.scopeId, table.collection],
      foreignColumns: [collectionHeads.scopeId, collectionHeads.collection],
    }).onDelete("cascade"),
    index().on(table.createdAt),
  ],
);

/** The latest transaction that wrote to a collection's table without its ordinary triggers. */
export const collectionBypasses = pgTable(
  "collection_bypasses",
  { collection: text().notNull(), transactionId: text().notNull() },
  (table) => [primaryKey({ columns: [table.collection, table.transactionId] })],
);

export const collectionTombstones = pgTable(
  "collection_tombstones",
  {
    scopeId: uuid().notNull(),
    collection: text().notNull(),
    rowId: uuid().notNull(),
    version: bigint({ mode: "number" }).notNull(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [
    primaryKey({ columns: [table.scopeId, table.collection, table.rowId] }),
    foreignKey({
      name: "collection_tombstones_head_fk",
      columns: [table.scopeId, table.collection],
      foreignColumns: [collectionHeads.scopeId, collectionHeads.collection],
    }).onDelete("cascade"),
    index().on(table.scopeId, table.collection, table.version),
    index().on(table.createdAt),
  ],
);

/** The triggers write it: see db/collection-history.ts. Its JSON has the names and values of columns, not of fields. */
export const collectionHistory = pgTable(
  "collection_history",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    scopeId: uuid().notNull(),
    collection: text().notNull(),
    rowId: uuid().notNull(),
    type: text().$type<HistoryEntry["type"]>().notNull(),
    changes: jsonb().$type<HistoryEntry["changes"]>(),
    /** All of a row that was deleted. */
    deletedRow: jsonb(),
    /** No reference: the entry outlives an account, and an API key. */
    userId: uuid(),
    keyName: text(),
    madeAt: isoTime(),
    /** The start of its statement, to the microsecond, which a row shares with the children that were deleted with it. */
    createdAt: timestamp({ withTimezone: true, mode: "string" })
      .notNull()
      .default(sql`statement_timestamp()`),
  },
  (table) => [
    foreignKey({
      name: "collection_history_head_fk",
      columns: [table.scopeId, table.collection],
      foreignColumns: [collectionHeads.scopeId, collectionHeads.collection],
    }).onDelete("cascade"),
    index("collection_history_by_row").on(table.scopeId, table.collection, table.rowId, table.id),
    index("collection_history_deleted")
      .on(table.scopeId, table.collection, table.createdAt)
      .where(sql`type = 'delete'`),
    index().on(table.createdAt),
  ],
);

/** It holds no values, and outlives its team, so that a repeat is known even then. */
export const collectionMutations = pgTable(
  "collection_mutations",
  {
    id: uuid().notNull(),
    userId: uuid().notNull(),
    scopeId: uuid().notNull(),
    collection: text().notNull(),
    kind: text().notNull(),
    rowId: uuid().notNull(),
    version: bigint({ mode: "number" }).notNull(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [
    primaryKey({ columns: [table.id, table.userId, table.scopeId, table.collection] }),
    index().on(table.scopeId, table.collection, table.version),
    index().on(table.createdAt),
  ],
);

/** The latest attempt of a mutation that was refused, if its client numbers them. */
export const collectionRefusals = pgTable(
  "collection_refusals",
  {
    id: uuid().notNull(),
    userId: uuid().notNull(),
    scopeId: uuid().notNull(),
    collection: text().notNull(),
    attempt: integer().notNull(),
    code: text().$type<ErrorCode>().notNull(),
    message: text().notNull(),
    fields: jsonb().$type<FieldErrors>(),
    details: jsonb().$type<{
      change?: number;
      missing?: string;
      isConflict: boolean;
      translations?: Record<string, ErrorWording>;
    }>(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [
    primaryKey({ columns: [table.id, table.userId, table.scopeId, table.collection] }),
    index().on(table.createdAt),
  ],
);

/** That a value which someone last sent for a field became another. Both are hashes, so that no value outlives its row. */
export const collectionRewrites = pgTable(
  "collection_rewrites",
  {
    digest: text().primaryKey(),
    became: text().notNull(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [index().on(table.createdAt)],
);

/** A file that was uploaded, or named by a row. Without a team and a user, it is about to be removed. */
export const collectionFiles = pgTable(
  "collection_files",
  {
    id: uuid().primaryKey(),
    teamId: uuid().references(() => teams.id, { onDelete: "set null" }),
    userId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** Who first named or uploaded it. No reference: a team keeps the file when they delete their account. */
    ownerId: uuid().notNull(),
    name: text().notNull(),
    type: text().notNull(),
    kind: text().$type<PreparedFile["type"]>().notNull().default("file"),
    size: bigint({ mode: "number" }).notNull(),
    /** Set when its bytes have arrived. It is ready once they are stored. */
    storageId: uuid(),
    isReady: boolean().notNull().default(false),
    unnamedSince: isoTime().default(sql`now()`),
  },
  (table) => [index().on(table.teamId, table.userId), index().on(table.userId), index().on(table.ownerId)],
);
