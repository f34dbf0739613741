import { randomUUID } from "node:crypto";
import type { Collection, CollectionChanges, CollectionRowBase, Contract, RowOf } from "@repo/models";
import type { z } from "zod";
import { Refusal } from "./refusal.ts";
import type { Mocks } from "./setup.ts";

type NewRow<C extends Collection> = z.input<C["ServerNew"]> & { id?: string };

/** Its methods are what someone else does: each changes the rows, and pushes the event. */
export type CollectionMock<C extends Collection> = {
  /** What the server has, oldest first. */
  rows(): RowOf<C>[];
  create(values: NewRow<C>): RowOf<C>;
  update(id: string, changes: z.input<C["ServerChanges"]>): RowOf<C>;
  remove(id: string): void;
};

type Values = Record<string, unknown>;

type Input = { id: string; since: number; mutationId?: string; teamId?: string; asUserId?: string };

const epoch = "mock";

/**
 * Answers all the routes of a collection from a list of rows, whichever scope is asked for. It runs no rules and
 * checks no roles: to refuse a change, mock its route afterwards.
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
  { http, socket }: Mocks<Contract>,
  collection: Collection,
  initial: Values[] = [],
): CollectionMock<Collection> {
  const { name, names, scopeKey } = collection;
  const rows = new Map<string, CollectionRowBase>();
  const history: CollectionChanges[] = [];
  /** That of the latest request. */
  let scopeId: string | undefined;
  let lastTime = 0;

  // Rows are ordered by their times, so no two may be the same.
  function now(): string {
    lastTime = Math.max(Date.now(), lastTime + 1);
    return new Date(lastTime).toISOString();
  }

  function find(id: string): CollectionRowBase {
    const row = rows.get(id);
    if (!row) throw new Refusal("NOT_FOUND");
    return row;
  }

  function announce(items: CollectionRowBase[], deletedIds: string[], mutationId?: string): void {
    const since = history.length;
    const changes = { items, deletedIds, mutationIds: mutationId ? [mutationId] : [], version: since + 1 };
    history.push(changes);
    if (scopeId) socket.push(names.event, { [scopeKey]: scopeId, since, epoch, ...changes });
  }

  function store(values: Values, mutationId?: string): CollectionRowBase {
    const time = now();
    const row = collection.Row.parse({
      createdAt: time,
      ...values,
      updatedAt: time,
      version: history.length + 1,
    });
    rows.set(row.id, row);
    announce([row], [], mutationId);
    return row;
  }

  function create({ id = randomUUID(), ...values }: Values, mutationId?: string): CollectionRowBase {
    return store({ ...collection.ServerNew.parse(values), id }, mutationId);
  }

  function update(id: string, changes: unknown, mutationId?: string): CollectionRowBase {
    return store({ ...find(id), ...collection.ServerChanges.parse(changes) }, mutationId);
  }

  function remove(id: string, mutationId?: string): void {
    rows.delete(find(id).id);
    announce([], [id], mutationId);
  }

  function mock(route: string, answer: (input: Input) => unknown): void {
    // A route of any contract has these parts, parsed with the collection's own schemas.
    const reply = ({ params, query, body }: Record<"params" | "query" | "body", unknown>): never => {
      const input = Object.assign({}, params, query, body) as Input;
      scopeId = collection.scope === "team" ? input.teamId : input.asUserId;
      return answer(input) as never;
    };
    http.route(route).reply(reply);
  }

  function mockWrite(route: string, write: (input: Input) => unknown): void {
    if (!collection.contract.routes[route]) return;
    mock(route, (input) => {
      const isRepeat = history.some(({ mutationIds }) => mutationIds.includes(input.mutationId ?? ""));
      const row = isRepeat ? undefined : write(input);
      return row ?? { id: input.id, version: history.length, isGone: true };
    });
  }

  for (const values of initial) create(values);

  mock(names.list, () => ({ items: [...rows.values()], nextCursor: null, version: history.length, epoch }));
  mock(names.changes, ({ since }) => ({
    items: [...rows.values()].filter((row) => row.version > since),
    deletedIds: history.slice(since).flatMap(({ deletedIds }) => deletedIds.filter((id) => !rows.has(id))),
    mutationIds: history.flatMap(({ mutationIds }) => mutationIds),
    version: history.length,
    hasMore: false,
    mustReload: false,
  }));
  mockWrite(names.create, (input) => create(input, input.mutationId));
  mockWrite(names.update, (input) => update(input.id, input, input.mutationId));
  mockWrite(names.delete, (input) => remove(input.id, input.mutationId));
  for (const [change, { predict }] of Object.entries(collection.namedChanges)) {
    mockWrite(`${change}${names.row}`, ({ id, mutationId, asUserId: userId = "", ...input }) =>
      update(id, predict(find(id), input, { userId }), mutationId),
    );
  }
  // The latest mock answers for all. A client that gets no head for another asks that one for its changes.
  const heads = (): never => {
    const items = scopeId ? [{ collection: name, scopeId, version: history.length, epoch }] : [];
    return { items, nextCursor: null } as never;
  };
  http.route("listCollectionHeads").reply(heads);

  return {
    rows: () => [...rows.values()],
    create: (values) => create(values),
    update: (id, changes) => update(id, changes),
    remove: (id) => remove(id),
  };
}
