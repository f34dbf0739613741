import {
  type Collection,
  type CollectionChanges,
  type CollectionFile,
  type CollectionRowBase,
  type Contract,
  type FieldValues,
  hasValues,
} from "@repo/models";
import type { Mocks } from "../setup.ts";

export type Row = CollectionRowBase & FieldValues;

export type Table = {
  collection: Collection;
  rows: Map<string, Row>;
  /** An entry for each version. */
  history: CollectionChanges[];
  /** That of the latest request. */
  scopeId?: string;
};

/** What the mocked collections of one test share. */
export type Database = {
  tables: Map<string, Table>;
  files: Map<string, CollectionFile & { content?: File }>;
  /** The ids of the mutations that are stored. */
  mutationIds: Set<string>;
  /** Stores a row as it is, but for its version and time. Call it in a `transaction`. */
  put(table: Table, values: FieldValues): Row;
  /** Undoes `work` if it throws, and otherwise pushes an event for each table that it changed. */
  transaction<Result>(work: () => Result, mutationId?: string): Result;
};

export function isOnDevice(tables: Database["tables"], { collection }: Table, row: Row): boolean {
  const { onDevice, parent } = collection;
  const above = parent && tables.get(parent.collection.name);
  const parentRow = parent && above?.rows.get(String(row[parent.key]));
  return hasValues(row, onDevice) && (!above || !parentRow || isOnDevice(tables, above, parentRow));
}

export const epoch = "mock";

const databases = new WeakMap<object, Database>();

export function databaseOf({ http, socket }: Mocks<Contract>): Database {
  const database = databases.get(http) ?? createDatabase(socket);
  databases.set(http, database);
  return database;
}

export function dropDatabase(http: object): void {
  databases.delete(http);
}

function createDatabase(socket: Mocks<Contract>["socket"]): Database {
  const tables = new Map<string, Table>();
  const mutationIds = new Set<string>();
  let lastTime = 0;

  function announce(table: Table, before: Table["rows"], mutationId?: string): void {
    const { collection, rows, history, scopeId } = table;
    const changed = [...rows.values()].filter((row) => row !== before.get(row.id));
    const items = changed.filter((row) => isOnDevice(tables, table, row));
    const deletedIds = [
      ...[...before.keys()].filter((id) => !rows.has(id)),
      ...changed.flatMap((row) => (items.includes(row) ? [] : row.id)),
    ];
    if (items.length + deletedIds.length === 0) return;
    const since = history.length;
    const changes = { items, deletedIds, mutationIds: mutationId ? [mutationId] : [], version: since + 1 };
    history.push(changes);
    if (scopeId)
      socket.push(collection.names.event, { [collection.scopeKey]: scopeId, since, epoch, ...changes });
  }

  return {
    tables,
    files: new Map(),
    mutationIds,

    put({ collection, rows, history }, values) {
      // Rows are ordered by their times, so no two may be the same.
      lastTime = Math.max(Date.now(), lastTime + 1);
      const now = new Date(lastTime).toISOString();
      const row = collection.Row.parse({
        createdAt: now,
        ...values,
        updatedAt: now,
        version: history.length + 1,
      });
      rows.set(row.id, row);
      return row;
    },

    transaction(work, mutationId) {
      const before = [...tables.values()].map((table) => [table, new Map(table.rows)] as const);
      let result: ReturnType<typeof work>;
      try {
        result = work();
      } catch (error) {
        for (const [table, rows] of before) table.rows = rows;
        throw error;
      }
      if (mutationId) mutationIds.add(mutationId);
      for (const [table, rows] of before) announce(table, rows, mutationId);
      return result;
    },
  };
}
