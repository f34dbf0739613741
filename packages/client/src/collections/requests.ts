import {
  type Collection,
  type CollectionChanges,
  type CollectionHead,
  type CollectionRowBase,
  collectionHeadsContract,
  collectionLimits,
  isApiKey,
  limits,
  noSuchRoute,
  type Page,
  type QueryInput,
  type Route,
} from "@repo/models";
import { ApiError } from "../api-error.ts";
import { callRoute, type RouteOptions } from "../rest/api.ts";

export type Target = { collection: Collection; teamId: string | undefined };

/** How far some rows go, and in which history. */
export type Head = { version: number; epoch: string };

export type ListPage = Page<CollectionRowBase> & Head & { isTooLarge?: boolean };

export type QueryPage = Page<CollectionRowBase> & Head & { total: number; mutationIds: string[] };

/** An API of an earlier release names no epoch, since there it stays the same. */
export type ChangesPage = CollectionChanges & { epoch?: string; hasMore: boolean; mustReload: boolean };

export type Requests = {
  /** It waits `patience` times as long as usual. */
  list(target: Target, cursor: string | undefined, patience: number): Promise<ListPage>;
  /** `pendingIds` are named in the answer if its rows include them. */
  listChanges(target: Target, from: Head, pendingIds: string[], patience: number): Promise<ChangesPage>;
  query(target: Target, input: QueryInput, limit: number): Promise<QueryPage>;
  listHeads(scopeIds: string[]): Promise<CollectionHead[]>;
  /** Any route, as this user. Its answer is parsed with the route's own schema, whose type the caller names. */
  call<Answer>(name: string, route: Route, input: object, options?: RouteOptions): Promise<Answer>;
};

/** A proxy answered, or an API that is too old to have the route. That says nothing about what was asked. */
export class NotAnswered extends ApiError {
  constructor(cause: ApiError) {
    super("UNAVAILABLE", "The server cannot be reached as it should. Try again later.", { cause });
  }
}

function isFromElsewhere({ code, message, status, missing }: ApiError, { method }: Route): boolean {
  // Without a status, rows came that this tab's release cannot read.
  if (code === "CONTRACT_BREACH") return status !== undefined || method !== "get";
  return (
    missing === "route" || code === "METHOD_NOT_ALLOWED" || (code === "NOT_FOUND" && message === noSuchRoute)
  );
}

const atMostOf = ({ collection: { maxOnDevice } }: Target): number | undefined =>
  Number.isFinite(maxOnDevice) ? maxOnDevice : undefined;

export function createRequests(api: object, asUserId: string, onUnauthorized: () => void): Requests {
  async function call<Answer>(
    name: string,
    route: Route | undefined,
    input: object,
    options?: RouteOptions,
  ): Promise<Answer> {
    if (!route) throw new Error(`The collection has no route ${name}.`);
    try {
      return (await callRoute(api, name, route, { ...input, asUserId }, options)) as Answer;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.code === "UNAUTHORIZED") onUnauthorized();
      throw isFromElsewhere(error, route) ? new NotAnswered(error) : error;
    }
  }

  async function read<Answer>(
    target: Target,
    which: "list" | "changes" | "query",
    query: object,
    patience: number,
    limit: number = collectionLimits.pageRows,
  ): Promise<Answer> {
    const { collection, teamId } = target;
    const name = collection.names[which];
    try {
      return await call(name, collection.contract.routes[name], { ...query, teamId, limit }, { patience });
    } catch (error) {
      // An API of an earlier release has smaller pages.
      const isTooMany = error instanceof ApiError && error.fields?.limit && limit > limits.maxPageSize;
      if (isTooMany) return read(target, which, query, patience, limits.maxPageSize);
      throw error;
    }
  }

  /** A team that is not the key's has none, as with the route that people call. */
  function listTeamHeads(teamId: string): Promise<CollectionHead[]> {
    const route = collectionHeadsContract.routes.listTeamCollectionHeads;
    return call<Page<CollectionHead>>("listTeamCollectionHeads", route, { teamId }).then(
      ({ items }) => items,
      (error) => (error instanceof ApiError && error.code === "NOT_FOUND" ? [] : Promise.reject(error)),
    );
  }

  return {
    call,
    list: (target, cursor, patience) =>
      read(target, "list", { cursor, atMost: cursor ? undefined : atMostOf(target) }, patience),

    listChanges: (target, { version, epoch }, pendingIds, patience) =>
      read(target, "changes", { since: version, epoch, pendingIds, atMost: atMostOf(target) }, patience),

    query: (target, input, limit) => read(target, "query", input, 1, limit),

    async listHeads(scopeIds) {
      if (isApiKey(asUserId)) return (await Promise.all(scopeIds.map(listTeamHeads))).flat();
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
  };
}
