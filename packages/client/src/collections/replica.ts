import type { CollectionChanges, CollectionEvent } from "@repo/models";
import { ApiError } from "../api-error.ts";
import { call } from "../call.ts";
import { createObservable, type Observable } from "../observable.ts";
import { createChangeLog, gapGraceMs } from "../sync/change-log.ts";
import { hasSameItems } from "../sync/loadable.ts";
import { type CacheKey, ignoreCacheError } from "./cache.ts";
import type { Context } from "./context.ts";
import { layOver, type Overlay, predictRows } from "./overlay.ts";
import { trackPendingChanges } from "./pending.ts";
import type { Target } from "./requests.ts";
import { createRows } from "./rows.ts";
import { type CollectionState, emptyCollectionState } from "./state.ts";

type Head = { version: number; epoch: string };

/** One tab's copy of one collection in one scope. It applies the events that it hears, and fetches what it missed. */
export type Replica = {
  name: string;
  scopeId: string;
  state: Observable<CollectionState>;
  /** Whether the rows are no older than the last request for them, so not just the cache's. */
  isCaughtUp(): boolean;
  /** Fetches the changes, unless this head shows that there are none. No head means no access. */
  compare(head: Head | undefined): void;
  refresh(): void;
  /** Forgets the rows, which may no longer be read. */
  drop(reason: ApiError): void;
  close(): void;
};

/** Some browsers never answer when their storage is in trouble. */
const cacheTimeoutMs = 3000;

export function openReplica(context: Context, target: Target): Replica {
  const { socket, requests, userId, scheduler, queue, cache } = context;
  const { collection, teamId } = target;
  const scopeId = teamId ?? userId;
  const key: CacheKey = [userId, scopeId, collection.name];
  const state = createObservable<CollectionState>(emptyCollectionState());
  const rows = createRows();
  const pending = trackPendingChanges(queue, target);
  const log = createChangeLog<CollectionEvent>();
  /** That of `rows`. Missing until they have loaded. */
  let head: Head | undefined;
  /** The furthest that events and checks have said the server is, since the last fetch began. */
  let heard: Head | undefined;
  let isInDoubt = true;
  let isCaughtUp = false;
  let hasReadCache = false;
  let drops = 0;
  let isClosed = false;
  let error: ApiError | null = null;
  let overlay: Overlay = new Map();

  const answeredIds = (): string[] => pending.answered().map((change) => change.mutationId);

  function pendingIds(): string[] {
    // The rows may include a change that another tab has just made.
    queue.reload();
    return [...pending.list(), ...pending.refused()].map((change) => change.mutationId);
  }

  function isBehind(): boolean {
    if (isInDoubt || pending.answered().length > 0) return true;
    return heard !== undefined && (heard.epoch !== head?.epoch || heard.version > head.version);
  }

  const sync = scheduler.createTask(async () => {
    if (!hasReadCache) await readCache();
    if (isClosed || !isBehind()) return;
    // A fetch that starts now covers all that was heard or answered so far.
    const covered = answeredIds();
    [isInDoubt, heard] = [false, undefined];
    try {
      await fetchRows(covered);
    } catch (failure) {
      isInDoubt = true;
      if (failure instanceof ApiError) fail(failure);
      throw failure;
    }
  });

  async function readCache(): Promise<void> {
    hasReadCache = true;
    const read = cache && call("The cache", { timeoutMs: cacheTimeoutMs }, () => cache.read(key));
    const cached = await read?.catch(ignoreCacheError);
    if (drops > 0 || cached?.fingerprint !== collection.fingerprint()) return;
    // The tab that took these out of the queue meanwhile may have cached their results. Before the rows are set,
    // since a reload publishes.
    queue.reload();
    pending.lift(answeredIds());
    rows.replace(cached.items);
    head = { version: cached.version, epoch: cached.epoch };
    publish();
  }

  async function fetchRows(covered: string[]): Promise<void> {
    const dropsBefore = drops;
    const changes = head && (await requests.catchUp(target, head, pendingIds()));
    const fetched = changes ?? (await requests.load(target, pendingIds));
    // An answer that crossed a sign-out must not bring the rows back.
    if (isClosed || drops !== dropsBefore) return;

    if (changes) {
      advance(changes);
    } else {
      rows.replace(fetched.items);
      head = { version: fetched.version, epoch: fetched.epoch };
      cache?.replace(key, { ...fetched, fingerprint: collection.fingerprint() }).catch(ignoreCacheError);
    }
    pending.lift([...covered, ...fetched.mutationIds]);
    [error, isCaughtUp] = [null, true];
    applyLog();
  }

  function advance(changes: CollectionChanges & Head): void {
    // Events may have overtaken the answer.
    if (!head || changes.version <= head.version) return;
    rows.apply(changes);
    cache
      ?.advance(key, head.version, { ...changes, fingerprint: collection.fingerprint() })
      .catch(ignoreCacheError);
    head = { version: changes.version, epoch: changes.epoch };
  }

  function applyLog(): void {
    for (const event of head ? log.after(head.version) : []) {
      if (event.epoch !== head?.epoch) break;
      advance(event);
      pending.lift(event.mutationIds);
    }
    if (isBehind()) sync.request(gapGraceMs);
    publish();
  }

  function hearOf({ version, epoch }: Head): void {
    if (epoch !== heard?.epoch || version > heard.version) heard = { version, epoch };
  }

  function hear(event: CollectionEvent): void {
    log.add([event]);
    hearOf(event);
    applyLog();
  }

  function fail(failure: ApiError): void {
    if (failure.code === "FORBIDDEN" || failure.code === "NOT_FOUND") drop(failure);
    // Rows that have loaded stay on show while the network is away, but not once they can no longer be followed.
    else if (!head || !failure.isTemporary) error = failure;
    // What was heard since the fetch began may be newer than its failure.
    if (heard) sync.request();
    publish();
  }

  function drop(reason: ApiError): void {
    drops += 1;
    [head, error, isInDoubt] = [undefined, reason, true];
    rows.replace([]);
    pending.lift(answeredIds());
    cache?.remove((other) => hasSameItems(other, key)).catch(ignoreCacheError);
    publish();
  }

  function publish(): void {
    const last = state.get();
    const predicted = predictRows(collection, userId, rows, pending.list(), overlay);
    const refused = pending.refused();
    overlay = predicted;
    state.set({
      status: error ? "failed" : head ? "ready" : "loading",
      error,
      items: layOver(rows, predicted),
      find: (id) => (predicted.has(id) ? predicted.get(id) : rows.find(id)),
      pendingIds: new Set(predicted.keys()),
      refused: hasSameItems(last.refused, refused) ? last.refused : refused,
    });
  }

  function refresh(): void {
    isInDoubt = true;
    sync.runNow();
  }

  const subscriptions = [
    pending.start(() => {
      if (pending.answered().length > 0) sync.request(gapGraceMs);
      publish();
    }),
    socket.onAny((name, payload) => {
      // The socket has parsed the payload with the schema of that name.
      const event = payload as CollectionEvent & Record<string, unknown>;
      if (name === collection.names.event && event[collection.scopeKey] === scopeId) hear(event);
    }),
  ];
  publish();
  sync.request();

  return {
    name: collection.name,
    scopeId,
    state,
    isCaughtUp: () => isCaughtUp,
    refresh,
    drop,
    // A head may be older than what has happened here since, so only this collection's own answer removes rows.
    compare(other) {
      if (other) hearOf(other);
      // Rows that are still on their way are in doubt too.
      else if (head || !isInDoubt) isInDoubt = true;
      else return;
      if (isBehind()) sync.runNow();
    },
    close() {
      isClosed = true;
      for (const unsubscribe of subscriptions) unsubscribe();
    },
  };
}
