import { type Collection, Id, type QueryOf, type RowOf } from "@repo/models";
import { msg } from "@repo/models/language";
import { ApiError } from "../api-error.ts";
import type { Client } from "../client.ts";
import { createComputed, createEmitter, type Observable, type Unsubscribe } from "../observable.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import { createScheduler } from "../sync/scheduler.ts";
import { type CollectionActions, createActions } from "./actions.ts";
import { type CollectionCache, ignoreCacheError } from "./cache.ts";
import { watchCachedViews } from "./outdated-views.ts";
import { dropOvertaken } from "./overtaken.ts";
import { findProblems, type Problem } from "./problems.ts";
import type { LiveQuery } from "./query.ts";
import { createQueue, type QueuedChange } from "./queue.ts";
import type { Replica } from "./replica.ts";
import { createReplicas } from "./replicas.ts";
import { createRequests } from "./requests.ts";
import { createResolutions, type Resolutions } from "./resolutions.ts";
import type { CollectionState } from "./state.ts";
import { createUploads, type UploadStorage, type Uploads } from "./uploads.ts";

export type CollectionsOptions = {
  /** From `createClient`, with the collections in its contract. */
  client: { api: object; socket: Pick<Client["socket"], "onAny" | "onRefresh" | "state"> };
  userId: string;
  /** Where pending changes survive a restart, such as `localStorage`. Default: they do not. */
  storage?: OutboxStorage;
  /** Where confirmed rows do, such as `createIndexedDbCache()`. Default: they are loaded anew. */
  cache?: CollectionCache;
  /** Where files that wait for their upload do, such as `createIndexedDbUploads()`. Default: they do not. */
  uploadStorage?: UploadStorage;
};

export type LiveCollection<C extends Collection> = CollectionActions<C> & {
  state: Observable<CollectionState<RowOf<C>>>;
  /** Filters, searches, sorts and counts all the rows that I may read, on the device or not. Close it when done. */
  query(input?: QueryOf<C>): LiveQuery<RowOf<C>, QueryOf<C>>;
  /**
   * Has `find` give the row with this `id`, or `findBy` the children of this parent, even if they are off the device.
   * They stay live until the result is called.
   */
  lookUp(field: keyof RowOf<C> & string, value: unknown): Unsubscribe;
  /** Resolves once the rows are fetched and no change is pending. Rejects if they may not be read. */
  settled(): Promise<CollectionState<RowOf<C>>>;
  /** Fetches what has changed, as happens by itself when a check of the heads finds something. */
  refresh(): void;
  /** Its pending changes are still sent. */
  close(): void;
};

export type Collections = Resolutions & {
  open<C extends Collection>(
    collection: C,
    ...scope: C["scope"] extends "user" ? [] : [scope: { teamId: string }]
  ): LiveCollection<C>;
  /** Pending and refused changes, of collections that are open or not, in order. */
  queue: Observable<QueuedChange[]>;
  /** False while some of them would be lost with this tab, because the storage is full or missing. */
  isKept(): boolean;
  /** What was handed back, and waits for its author to decide. */
  problems: Observable<Problem[]>;
  uploads: Uploads;
  /** Clears the cached rows of every other team, since only an open collection notices that it lost its own. */
  keepOnlyTeams(teamIds: string[]): void;
  /** The session has ended, or is someone else's. The rows are cleared; pending changes wait for their author. */
  onUnauthorized(listener: () => void): Unsubscribe;
  start(): void;
  stop(): void;
  /** Checks now for anything missed, as happens by itself on `socket.onRefresh`. */
  refresh(): void;
};

/**
 * One user's collections, as state that stays equal to the server's whichever events are lost, repeated or late.
 * Nothing is fetched or sent before `start()`, and connecting the socket is left to the caller.
 *
 * @example
 * const collections = createCollections({ client, userId: me.id });
 * collections.start();
 * const live = collections.open(parcels, { teamId });
 * live.create({ label: "Books" });
 * const { items } = await live.settled();
 */
export function createCollections({
  client: { api, socket },
  userId,
  storage,
  cache,
  uploadStorage,
}: CollectionsOptions): Collections {
  const scheduler = createScheduler();
  const unauthorized = createEmitter();
  let subscriptions: Unsubscribe[] = [];
  const requests = createRequests(api, userId, onUnauthorized);
  const canSend = (): boolean => subscriptions.length > 0;
  const queue = createQueue({ userId, scheduler, storage, canSend, requests, onStored });
  const resolutions = createResolutions(queue);
  const uploads = createUploads({ userId, scheduler, storage: uploadStorage, requests });
  const replicas = createReplicas({ socket, requests, userId, scheduler, queue, cache });
  const clearOutdatedViews = watchCachedViews(cache, userId, replicas);
  const problems = createComputed(() => findProblems(queue.entries.get()));
  queue.onChange(problems.invalidate);

  const checkHeads = scheduler.createTask(async () => {
    const asked = replicas.list().map(({ name, scopeId, expectHead }) => ({
      name,
      scopeId,
      compare: expectHead(),
    }));
    const scopeIds = [...new Set(asked.map((replica) => replica.scopeId))];
    const heads = await requests.listHeads(scopeIds);
    clearOutdatedViews(scopeIds, heads);
    for (const { name, scopeId, compare } of asked) {
      compare(heads.find((head) => head.collection === name && head.scopeId === scopeId));
    }
  });

  function onStored(entry: QueuedChange): void {
    dropOvertaken(queue, resolutions, entry);
  }

  function onUnauthorized(): void {
    for (const replica of replicas.list()) replica.drop(new ApiError("UNAUTHORIZED", msg("Sign in again.")));
    cache?.remove(([ownerId]) => ownerId === userId).catch(ignoreCacheError);
    unauthorized.emit();
  }

  function refresh(): void {
    checkHeads.runNow();
    queue.sendAll();
    uploads.sendAll();
    scheduler.retryNow();
  }

  function open(collection: Collection, scope?: { teamId: string }): LiveCollection<Collection> {
    const teamId = collection.scope === "team" ? Id.safeParse(scope?.teamId).data : undefined;
    if (collection.scope === "team" && !teamId) {
      throw new Error(`${collection.name} belongs to a team. Open it with that team's id: { teamId }.`);
    }
    const target = { collection, teamId };
    const { replica, view, release } = replicas.hold(target);

    return {
      ...createActions({ queue, uploads, find: view.find }, target),
      state: view.state,
      query: (input = {}) => view.query(input),
      lookUp: view.lookUp,
      settled: () => whenSettled(view.state, replica),
      refresh: replica.refresh,
      close: release,
    };
  }

  return {
    // Rows and values are parsed with the schemas that `LiveCollection` takes its types from.
    open: open as Collections["open"],
    ...resolutions,
    queue: queue.entries,
    problems,
    uploads,
    isKept: queue.isKept,
    onUnauthorized: unauthorized.on,
    refresh,

    keepOnlyTeams(teamIds) {
      const kept = [userId, ...teamIds];
      cache
        ?.remove(([ownerId, scopeId]) => ownerId === userId && !kept.includes(scopeId))
        .catch(ignoreCacheError);
    },

    start() {
      if (subscriptions.length > 0) return;
      subscriptions = [
        queue.start(),
        socket.onRefresh(refresh),
        // My role may have changed, or I may have left.
        socket.onAny((name) => name === "team.changed" && checkHeads.request()),
        socket.state.subscribe((state) => state === "signed-out" && onUnauthorized()),
      ];
      queue.sendAll();
      uploads.sendAll();
      scheduler.start();
    },
    stop() {
      for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
      scheduler.stop();
    },
  };
}

function whenSettled(state: Observable<CollectionState>, { holding }: Replica): Promise<CollectionState> {
  return new Promise((resolve, reject) => {
    function check(): void {
      const now = state.get();
      if (now.error && !now.error.isTemporary) reject(now.error);
      else if (now.status === "ready" && holding().name !== "cached" && now.pendingIds.size === 0)
        resolve(now);
      else return;
      unsubscribe();
    }
    const unsubscribe = state.subscribe(check);
    check();
  });
}
