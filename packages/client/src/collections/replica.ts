import type { CollectionEvent, CollectionRowBase as Row } from "@repo/models";
import { ApiError } from "../api-error.ts";
import { call } from "../call.ts";
import { createChangeLog, gapGraceMs } from "../sync/change-log.ts";
import { ignoreCacheError } from "./cache.ts";
import { createConfirmed, type Holding } from "./confirmed.ts";
import type { Context } from "./context.ts";
import { createDownload, type Download } from "./download.ts";
import { createHints } from "./hints.ts";
import { trackPendingChanges } from "./pending.ts";
import type { Head, Target } from "./requests.ts";
import { createView, type View } from "./view.ts";

/** One tab's copy of one collection in one scope. It applies the events that it hears, and fetches what it missed. */
export type Replica = Omit<View, "publish"> & {
  name: string;
  scopeId: string;
  holding(): Holding;
  /** Whether the server has put this row on the device, or has yet to hear of it. */
  holds(id: string): boolean;
  /**
   * Call it when the heads are asked for, and its result with the answer. That fetches the changes, unless the head
   * shows that there are none. No head means no access.
   */
  expectHead(): (head: Head | undefined) => void;
  refresh(): void;
  /** Forgets the rows, which may no longer be read. */
  drop(reason: ApiError): void;
  close(): void;
};

/** Some browsers answer late or never when their storage is in trouble. */
const cacheWaitMs = 3000;

export function openReplica(context: Context, target: Target, parent?: Replica): Replica {
  const { socket, requests, userId, scheduler, queue, cache } = context;
  const { collection, teamId } = target;
  const scopeId = teamId ?? userId;
  const confirmed = createConfirmed(collection, [userId, scopeId, collection.name], cache);
  const pending = trackPendingChanges(queue, target);
  const { publish, ...view } = createView(collection, userId, {
    confirmed,
    pending,
    parent,
    error: () => error,
  });
  const log = createChangeLog<CollectionEvent>();
  const hints = createHints();
  /** Kept after a failure, so that the next try goes on with it. */
  let download: Download | undefined;
  let error: ApiError | null = null;
  let isClosed = false;

  const head = (): Head | undefined => confirmed.holding().head;
  const isBehind = (): boolean => pending.hasAnswered() || hints.areAheadOf(head());

  const sync = scheduler.createTask(async () => {
    if (cache && confirmed.holding().name === "empty") {
      // Only the first try waits for it. A later answer is used all the same.
      await call("The cache", { timeoutMs: download ? 0 : cacheWaitMs }, readCache).catch(ignoreCacheError);
    }
    if (isClosed || !isBehind()) return;
    try {
      await fetchRows();
    } catch (failure) {
      hints.doubt();
      if (failure instanceof ApiError) fail(failure);
      throw failure;
    }
  });

  async function readCache(): Promise<void> {
    const cached = await confirmed.readCache();
    if (!cached || isClosed || confirmed.holding().name !== "empty") return;
    // The tab that took these out of the queue meanwhile may have cached their results.
    queue.reload();
    pending.lift(pending.answeredIds());
    confirmed.takeCached(cached);
    error = null;
    publish();
    // It came late, and a whole load was begun for nothing.
    if (download) {
      cancelDownload();
      refresh();
    }
  }

  async function fetchRows(): Promise<void> {
    // A fetch that starts now covers all that was heard or answered so far.
    const covered = pending.answeredIds();
    hints.clear();
    download ??= createDownload({ requests, target, pendingIds, onPage }, confirmed.resumeFrom());
    const fetched = await download.run();
    if (!fetched) return;

    download = undefined;
    error = null;
    confirmed.takeFetched(fetched);
    pending.lift([...covered, ...fetched.mutationIds]);
    applyEvents();
  }

  function pendingIds(): string[] {
    // The rows may include a change that another tab has just made.
    queue.reload();
    return [...new Set([...pending.list(), ...pending.refused()].map((change) => change.mutationId))];
  }

  function onPage(items: Row[]): void {
    queue.reload();
    // Only the end of the load tells whether a row includes my named change, which would then show twice.
    confirmed.takePage(items.filter(({ id }) => !pending.list(id).some((change) => change.namedChange)));
    if (!head()) error = null;
    publish();
  }

  function cancelDownload(): void {
    download?.cancel();
    download = undefined;
  }

  function applyEvents(): void {
    for (const event of log.after(head()?.version ?? Infinity)) {
      if (event.epoch !== head()?.epoch) break;
      confirmed.advance(event);
      pending.lift(event.mutationIds);
    }
    if (isBehind()) sync.request(gapGraceMs);
    publish();
  }

  function fail(failure: ApiError): void {
    if (failure.code === "FORBIDDEN" || failure.code === "NOT_FOUND") drop(failure);
    // Rows that have loaded stay on show while the network is away, but not once they can no longer be followed.
    else if (!head() || !failure.isTemporary) error = failure;
    // What was heard since the fetch began may be newer than its failure.
    if (hints.hasHeard()) sync.request();
    publish();
  }

  function drop(reason: ApiError): void {
    // An answer that crosses a sign-out must not bring the rows back.
    cancelDownload();
    hints.doubt();
    error = reason;
    confirmed.drop();
    pending.lift(pending.answeredIds());
    publish();
  }

  function refresh(): void {
    hints.doubt();
    sync.runNow();
  }

  function expectHead(): (other: Head | undefined) => void {
    const versionThen = head()?.version ?? 0;
    // A head may be older than what has happened here since, so only this collection's own answer removes rows.
    return (other) => {
      // There are no rows, and none are on their way.
      if (!other && !head() && hints.isInDoubt()) return;
      // Only a restore takes the server back.
      if (!other || other.version < versionThen) hints.doubt();
      else hints.hearOf(other);
      if (isBehind()) sync.runNow();
    };
  }

  const subscriptions = [
    pending.start(() => {
      if (pending.hasAnswered()) sync.request(gapGraceMs);
      publish();
    }),
    socket.onAny((name, payload) => {
      // The socket has parsed the payload with the schema of that name.
      const event = payload as CollectionEvent & Record<string, unknown>;
      if (name !== collection.names.event || event[collection.scopeKey] !== scopeId) return;
      log.add([event]);
      hints.hearOf(event);
      applyEvents();
    }),
  ];
  if (parent) subscriptions.push(parent.onPublish(publish));
  sync.request();

  return {
    ...view,
    name: collection.name,
    scopeId,
    holding: confirmed.holding,
    holds: (id) => confirmed.rows.find(id) !== undefined || pending.list(id)[0]?.type === "create",
    expectHead,
    refresh,
    drop,
    close() {
      isClosed = true;
      cancelDownload();
      for (const unsubscribe of subscriptions) unsubscribe();
    },
  };
}
