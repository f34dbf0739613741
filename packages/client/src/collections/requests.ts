import {
  type Collection,
  type CollectionChanges,
  type CollectionHead,
  type CollectionRowBase,
  collectionHeadsContract,
  collectionLimits,
  collectionPath,
  limits,
  type Page,
  type Route,
} from "@repo/models";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import { callRoute } from "../rest/api.ts";
import type { QueuedChange } from "./queue.ts";

export type Target = { collection: Collection; teamId: string | undefined };

/** All the rows of a scope, or all its changes since some version. */
export type Fetched = CollectionChanges & { epoch: string };

export type Requests = {
  /** `pendingIds` are named in the answer if its rows include them. */
  load(target: Target, pendingIds: () => string[]): Promise<Fetched>;
  /** Resolves to `undefined` if the changes since then are not known. */
  catchUp(
    target: Target,
    from: { version: number; epoch: string },
    pendingIds: string[],
  ): Promise<Fetched | undefined>;
  listHeads(scopeIds: string[]): Promise<CollectionHead[]>;
  send(change: QueuedChange): Promise<unknown>;
};

type ListPage = Page<CollectionRowBase> & { version: number; epoch: string };

type ChangesPage = CollectionChanges & { hasMore: boolean; mustReload: boolean };

const methods = { create: "post", update: "patch", delete: "delete" } as const;

export function createRequests(api: object, asUserId: string, onUnauthorized: () => void): Requests {
  async function call<Answer>(name: string, route: Route | undefined, input: object): Promise<Answer> {
    if (!route) throw new Error(`The collection has no route ${name}.`);
    try {
      // The answer is parsed with the route's own schema, whose type each caller names.
      return (await callRoute(api, name, route, { ...input, asUserId })) as Answer;
    } catch (error) {
      if (error instanceof ApiError && error.code === "UNAUTHORIZED") onUnauthorized();
      throw error;
    }
  }

  function read<Answer>(
    { collection, teamId }: Target,
    which: "list" | "changes",
    query: object,
  ): Promise<Answer> {
    const name = collection.names[which];
    return call(name, collection.contract.routes[name], { ...query, teamId });
  }

  /** Adds every page of changes to `rows`. Only all of them together are a state that the server has had. */
  async function follow(
    target: Target,
    { version, epoch }: { version: number; epoch: string },
    allPendingIds: string[],
    rows = new Map<string, CollectionRowBase | undefined>(),
  ): Promise<Fetched | undefined> {
    // Changes go in order, so only the first few can have been stored.
    const pendingIds = allPendingIds.slice(0, collectionLimits.pendingIds);
    const mutationIds: string[] = [];
    for (let hasMore = true; hasMore; ) {
      const page = await read<ChangesPage>(target, "changes", { since: version, epoch, pendingIds });
      if (page.mustReload) return undefined;
      for (const id of page.deletedIds) rows.set(id, undefined);
      for (const row of page.items) rows.set(row.id, row);
      mutationIds.push(...page.mutationIds);
      ({ version, hasMore } = page);
    }
    const items = [...rows.values()].filter((row) => row !== undefined);
    return { items, deletedIds: [...rows.keys()].filter((id) => !rows.get(id)), mutationIds, version, epoch };
  }

  return {
    catchUp: (target, from, pendingIds) => follow(target, from, pendingIds),

    async load(target, pendingIds) {
      const listPage = (cursor?: string): Promise<ListPage> =>
        read(target, "list", { cursor, limit: limits.maxPageSize });
      const first = await listPage();
      if (!first.nextCursor && pendingIds().length === 0)
        return { ...first, deletedIds: [], mutationIds: [] };

      const pages = [first];
      for (let cursor = first.nextCursor; cursor; cursor = pages.at(-1)?.nextCursor ?? null) {
        pages.push(await listPage(cursor));
      }
      const rows = new Map(pages.flatMap((page) => page.items.map((row) => [row.id, row])));
      // From the first page's version, since its rows may have changed while the others were read.
      const isOneEpoch = pages.every((page) => page.epoch === first.epoch);
      const fetched = isOneEpoch && (await follow(target, first, pendingIds(), rows));
      if (fetched) return fetched;
      throw new ApiError("UNAVAILABLE", "The server was updated while this was loading.");
    },

    async listHeads(scopeIds) {
      const heads: CollectionHead[] = [];
      for (let start = 0; start < scopeIds.length; start += collectionLimits.scopeIds) {
        const { items } = await call<Page<CollectionHead>>(
          "listCollectionHeads",
          collectionHeadsContract.routes.listCollectionHeads,
          { scopeIds: scopeIds.slice(start, start + collectionLimits.scopeIds) },
        );
        heads.push(...items);
      }
      return heads;
    },

    // Not by this tab's declaration: a tab of a newer release may have queued fields that it would drop.
    send({ collection, teamId, rowId: id, type, namedChange, values, mutationId, attempt }) {
      const shapeOf = (keys: string[]): z.ZodObject =>
        z.object(Object.fromEntries(keys.map((key) => [key, z.unknown()])));
      const isOfRow = type !== "create";
      const route: Route = {
        method: namedChange ? "post" : methods[type],
        path: collectionPath(teamId ? "team" : "user", collection, { isOfRow, namedChange }),
        summary: "",
        params: z.object({ ...(teamId && { teamId: z.string() }), ...(isOfRow && { id: z.string() }) }),
        ...(type === "delete"
          ? { query: z.object({ mutationId: z.string(), mutationAttempt: z.int(), asUserId: z.string() }) }
          : {
              body: shapeOf([
                ...Object.keys(values),
                "mutationId",
                "mutationAttempt",
                "asUserId",
                ...(isOfRow ? [] : ["id"]),
              ]),
            }),
        // So that a 200 from something else, such as a Wi-Fi's sign-in page, does not pass for an answer.
        response: z.object({ version: z.number() }),
      };
      return call(`A change to ${collection}`, route, {
        ...(teamId && { teamId }),
        ...values,
        id,
        mutationId,
        mutationAttempt: attempt,
      });
    },
  };
}
