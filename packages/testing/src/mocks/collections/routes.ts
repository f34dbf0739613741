import {
  type CollectionChange,
  type Contract,
  collectionLimits,
  type FieldValues,
  matcherOf,
  toQuestion,
} from "@repo/models";
import type { HttpMock } from "../http.ts";
import { Refusal } from "../refusal.ts";
import { type Database, epoch, isOnDevice, type Row, type Table } from "./database.ts";
import { addFile, readFile } from "./files.ts";
import { applyChange, find } from "./writes.ts";

/** Whichever of these the route has. */
type Input = {
  id: string;
  since: number;
  epoch?: string;
  atMost?: number;
  cursor?: string;
  limit: number;
  file: File;
  changes: CollectionChange[];
  expected?: FieldValues;
  mutationId?: string;
  teamId?: string;
  asUserId?: string;
};

function mock(http: HttpMock<Contract>, route: string, answer: (input: Input) => unknown): void {
  // A route of any contract has these parts, and both they and the reply are checked with its schemas.
  const reply = ({ params, query, body }: Record<"params" | "query" | "body", unknown>): never =>
    answer(Object.assign({}, params, query, body) as Input) as never;
  http.route(route).reply(reply);
}

export function mockOwnRoutes(http: HttpMock<Contract>, database: Database, table: Table): void {
  const { collection, history } = table;
  const { names } = collection;

  function mockInScope(route: string, answer: (input: Input) => unknown): void {
    if (!collection.contract.routes[route]) return;
    mock(http, route, (input) => {
      table.scopeId = collection.scope === "team" ? input.teamId : input.asUserId;
      return answer(input);
    });
  }

  const listHeld = (): Row[] =>
    [...table.rows.values()].filter((row) => isOnDevice(database.tables, table, row));
  const listMutationIds = (): string[] => history.flatMap(({ mutationIds }) => mutationIds);

  mockInScope(names.list, ({ atMost = Infinity }) => ({
    ...(listHeld().length > atMost ? { items: [], isTooLarge: true } : { items: listHeld() }),
    nextCursor: null,
    version: history.length,
    epoch,
  }));
  mockInScope(names.get, ({ id }) => find(table, id));
  // Only Postgres records history.
  for (const route of [names.history, names.deleted])
    mockInScope(route, () => ({ items: [], nextCursor: null }));
  mockInScope(names.query, (input) => {
    const { matches, compare } = matcherOf(collection, toQuestion(collection, input));
    const found = [...table.rows.values()].filter(matches).sort(compare);
    const start = Number(input.cursor ?? 0);
    const end = start + input.limit;
    return {
      items: found.slice(start, end),
      nextCursor: end < found.length ? String(end) : null,
      total: Math.min(found.length, collectionLimits.countedRows),
      version: history.length,
      epoch,
      mutationIds: listMutationIds(),
    };
  });
  mockInScope(names.changes, ({ since, epoch: theirs = epoch }) => ({
    items: listHeld().filter((row) => row.version > since),
    deletedIds: history
      .slice(since)
      .flatMap(({ deletedIds }) => deletedIds.filter((id) => !listHeld().some((row) => row.id === id))),
    mutationIds: listMutationIds(),
    version: history.length,
    hasMore: false,
    mustReload: theirs !== epoch,
  }));

  for (const type of ["create", "update", "delete", ...Object.keys(collection.namedChanges)]) {
    mockInScope(`${type}${names.row}`, (values) => {
      const { id, mutationId, asUserId } = values;
      const expected = "expected" in collection.fields ? undefined : values.expected;
      const write = (): unknown => applyChange(database, table, { type, id, values, expected }, asUserId);
      const row = database.mutationIds.has(mutationId ?? "")
        ? undefined
        : database.transaction(write, mutationId);
      return row ?? { id, version: history.length, isGone: true };
    });
  }
}

/** Those that all collections have in common. */
export function mockSharedRoutes(http: HttpMock<Contract>, database: Database): void {
  function applyAll({ changes, asUserId }: Input): string[] {
    return changes.map((change, index) => {
      try {
        const table = database.tables.get(change.collection);
        if (!table) throw new Error(`Nothing mocks ${change.collection}. Mock it with mockCollection.`);
        return applyChange(database, table, change, asUserId)?.id ?? `${change.id}`;
      } catch (error) {
        if (error instanceof Refusal) error.body.change = index;
        throw error;
      }
    });
  }

  mock(http, "listCollectionHeads", () => ({
    items: [...database.tables.values()].flatMap(({ collection, scopeId, history }) =>
      scopeId ? { collection: collection.name, scopeId, version: history.length, epoch } : [],
    ),
    nextCursor: null,
  }));
  for (const own of ["", "Own"]) {
    mock(http, `apply${own}CollectionChanges`, (input) => ({
      ids: database.mutationIds.has(input.mutationId ?? "")
        ? input.changes.flatMap(({ id }) => id ?? [])
        : database.transaction(() => applyAll(input), input.mutationId),
    }));
    mock(http, `upload${own}CollectionFile`, ({ file, id }) => ({ id: addFile(database, file, id) }));
    mock(http, `download${own}CollectionFile`, ({ id }) => readFile(database, id));
    mock(http, `download${own}CollectionThumbnail`, ({ id }) => readFile(database, id));
  }
}
