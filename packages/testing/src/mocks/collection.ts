import type { Collection, Contract, FieldValues, RowOf } from "@repo/models";
import type { z } from "zod";
import { databaseOf, type Table } from "./collections/database.ts";
import { addFile } from "./collections/files.ts";
import { mockOwnRoutes, mockSharedRoutes } from "./collections/routes.ts";
import { createRow, removeRow, updateRow } from "./collections/writes.ts";
import type { Mocks } from "./setup.ts";

type NewRow<C extends Collection> = z.input<C["ServerNew"]> & { id?: string };

/** Its methods are what someone else does: each changes the rows, and pushes the event. */
export type CollectionMock<C extends Collection> = {
  /** What the server has, oldest first. */
  rows(): RowOf<C>[];
  create(values: NewRow<C>): RowOf<C>;
  update(id: string, changes: z.input<C["ServerChanges"]>): RowOf<C>;
  remove(id: string): void;
  /** Uploads a file, and returns the id for a row to name. With `id`, it is one that a row is waiting for. */
  addFile(file: File, id?: string): string;
};

/**
 * Answers all the routes of a collection from a list of rows, whichever scope is asked for. Collections that are mocked
 * in one test share batches, references and files. It runs no rules and checks no roles: to refuse a change, mock its
 * route afterwards.
 *
 * @example
 * const server = mockCollection(mocks, parcels, [{ label: "Books" }]);
 * mocks.http.route("deleteParcel").fail("FORBIDDEN");
 */
export function mockCollection<C extends Collection, App extends Contract>(
  mocks: Mocks<App>,
  collection: C,
  rows?: NewRow<C>[],
): CollectionMock<C>;
export function mockCollection(
  mocks: Mocks<Contract>,
  collection: Collection,
  initial: FieldValues[] = [],
): CollectionMock<Collection> {
  const database = databaseOf(mocks);
  const { transaction } = database;
  // A client opens a child's parent too. A later mock of the parent takes this one's place.
  const parent = collection.parent?.collection;
  if (parent && !database.tables.has(parent.name)) mockCollection(mocks, parent);
  const table: Table = { collection, rows: new Map(), history: [] };
  database.tables.set(collection.name, table);
  mockOwnRoutes(mocks.http, database, table);
  mockSharedRoutes(mocks.http, database);

  const mock: CollectionMock<Collection> = {
    rows: () => [...table.rows.values()],
    create: (values) =>
      transaction(() => createRow(database, table, values.id, collection.ServerNew.parse(values))),
    update: (id, changes) =>
      transaction(() => updateRow(database, table, id, collection.ServerChanges.parse(changes))),
    remove: (id) => transaction(() => removeRow(database, table, id)),
    addFile: (file, id) => addFile(database, file, id),
  };
  for (const values of initial) mock.create(values);
  return mock;
}
