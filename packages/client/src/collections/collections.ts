import { type Collection, type CollectionRowBase, Id, type RowOf } from "@repo/models";
import { ApiError } from "../api-error.ts";
import type { Client } from "../client.ts";
import { createEmitter, type Observable, type Unsubscribe } from "../observable.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import { createScheduler } from "../sync/scheduler.ts";
import { type CollectionActions, createActions } from "./actions.ts";
import { type CollectionCache, ignoreCacheError } from "./cache.ts";
import { createQueue, type QueuedChange } from "./queue.ts";
import { openReplica, type Replica } from "./replica.ts";
import { createRequests } from "./requests.ts";
import type { CollectionState } from "./state.ts";
import { givenUp } from "./stuck.ts";

export type CollectionsOptions = {
  /** From `createClient`, with the collections in its contract. */
  client: { api: object; socket: Pick<Client["socket"], "onAny" | "onRefresh" | "state"> };
  userId: string;
  /** Where pending changes survive a restart, such as `localStorage`. Default: they do not. */
  storage?: OutboxStorage;
  /** Where confirmed rows do, such as `createIndexedDbCache()`. Default: they are loaded anew. */
  cache?: CollectionCache;
};

export type LiveCollection<C extends Collection> = CollectionActions<C> & {
  state: Observable<CollectionState<RowOf<C>>>;
  /** Resolves once the rows are fetched and no change is pending. Rejects if they may not be read. */
  settled(): Promise<CollectionState<RowOf<C>>>;
  /** Fetches what has changed, as happens by itself when a check of the heads finds something. */
  refresh(): void;
  /** Its pending changes are still sent. */
  close(): void;
};

export type Collections = {
  open<C extends Collection>(
    collection: C,
    ...scope: C["scope"] extends "user" ? [] : [scope: { teamId: string }]
  ): LiveCollection<C>;
  /** Pending and refused changes, of collections that are open or not, in order. */
  queue: Observable<QueuedChange[]>;
  /** False while some of them would be lost with this tab, because the storage is full or missing. */
  isKept(): boolean;
  /** Puts a refused change at the end of the line. */
  retry(mutationId: string): void;
  /** Hands back a change that has `stuckSince` now, so that the later ones of its scope go on. */
  giveUp(mutationId: string): void;
  /** Forgets a refused change. A pending one cannot be taken back: it may have arrived. */
  discard(mutationId: string): void;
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
}: CollectionsOptions): Collections {
  const scheduler = createScheduler();
  const unauthorized = createEmitter();
  const replicas = new Set<Replica>();
  let subscriptions: Unsubscribe[] = [];
  const requests = createRequests(api, userId, onUnauthorized);
  const canSend = (): boolean => subscriptions.length > 0;
  const queue = createQueue({ userId, scheduler, storage, canSend, requests });

  const checkHeads = scheduler.createTask(async () => {
    const asked = [...replicas].map(({ name, scopeId, expectHead }) => ({
      name,
      scopeId,
      compare: expectHead(),
    }));
    const heads = await requests.listHeads([...new Set(asked.map((replica) => replica.scopeId))]);
    for (const { name, scopeId, compare } of asked) {
      compare(heads.find((head) => head.collection === name && head.scopeId === scopeId));
    }
  });

  function onUnauthorized(): void {
    for (const replica of replicas) replica.drop(new ApiError("UNAUTHORIZED", "Sign in again."));
    cache?.remove(([ownerId]) => ownerId === userId).catch(ignoreCacheError);
    unauthorized.emit();
  }

  function refresh(): void {
    checkHeads.runNow();
    queue.sendAll();
    scheduler.retryNow();
  }

  function open(collection: Collection, scope?: { teamId: string }): LiveCollection<Collection> {
    const teamId = collection.scope === "team" ? Id.safeParse(scope?.teamId).data : undefined;
    if (collection.scope === "team" && !teamId) {
      throw new Error(`${collection.name} belongs to a team. Open it with that team's id: { teamId }.`);
    }
    const target = { collection, teamId };
    const replica = openReplica({ socket, requests, userId, scheduler, queue, cache }, target);
    replicas.add(replica);

    return {
      ...createActions(queue, target, replica.find),
      state: replica.state,
      settled: () => whenSettled(replica),
      refresh: replica.refresh,
      close() {
        replica.close();
        replicas.delete(replica);
      },
    };
  }

  function findRefused(mutationId: string): QueuedChange | undefined {
    const change = queue.find(mutationId);
    return change?.failure ? change : undefined;
  }

  return {
    // Rows and values are parsed with the schemas that `LiveCollection` takes its types from.
    open: open as Collections["open"],
    queue: queue.entries,
    isKept: queue.isKept,
    onUnauthorized: unauthorized.on,
    refresh,

    retry(mutationId) {
      const change = findRefused(mutationId);
      if (!change) return;
      const { stuckSince: _, attempt, ...rest } = change;
      queue.enqueue({ ...rest, attempt: attempt + 1, queuedAt: new Date().toISOString() });
    },
    giveUp(mutationId) {
      const change = queue.find(mutationId);
      if (!change?.stuckSince || change.failure) return;
      queue.amend(change, { failure: givenUp });
      queue.sendAll();
    },
    discard(mutationId) {
      if (findRefused(mutationId)) queue.discard(mutationId);
    },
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
      scheduler.start();
    },
    stop() {
      for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
      scheduler.stop();
    },
  };
}

function whenSettled({ state, isCaughtUp }: Replica): Promise<CollectionState<CollectionRowBase>> {
  return new Promise((resolve, reject) => {
    function check(): void {
      const now = state.get();
      if (now.error && !now.error.isTemporary) reject(now.error);
      else if (now.status === "ready" && isCaughtUp() && now.pendingIds.size === 0) resolve(now);
      else return;
      unsubscribe();
    }
    const unsubscribe = state.subscribe(check);
    check();
  });
}
