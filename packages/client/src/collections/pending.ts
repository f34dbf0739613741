import type { Unsubscribe } from "../observable.ts";
import type { Queue, QueuedChange } from "./queue.ts";
import type { Target } from "./requests.ts";

/**
 * The changes that one tab lays over one collection. A change that has left the queue was answered, here or in
 * another tab, but stays in this list until this tab's confirmed rows include it. So nothing flickers.
 */
export type PendingChanges = {
  /** In order: the answered ones, then those that are queued. With `rowId`, only that row's. */
  list(rowId?: string): QueuedChange[];
  refused(): QueuedChange[];
  hasAnswered(): boolean;
  answeredIds(): string[];
  /** Takes these mutations off the list, and out of the queue, since the confirmed rows now include them. */
  lift(mutationIds: string[]): void;
  /** `onChange` runs when the list changes by anything but `lift`. */
  start(onChange: () => void): Unsubscribe;
};

/** Another tab's entry can reach this one later than its event does. */
const rememberedIds = 1000;

const idOf = (change: QueuedChange): string => change.mutationId;

export function trackPendingChanges(queue: Queue, { collection, teamId }: Target): PendingChanges {
  const byId = new Map<string, QueuedChange>();
  const byRow = new Map<string, Map<string, QueuedChange>>();
  const answered = new Set<string>();
  const lifted = new Set<string>();

  const isHere = (change: QueuedChange): boolean =>
    change.collection === collection.name && change.teamId === teamId;

  const inOrder = (a: QueuedChange, b: QueuedChange): number =>
    Number(answered.has(idOf(b))) - Number(answered.has(idOf(a))) ||
    a.position - b.position ||
    idOf(a).localeCompare(idOf(b));

  function add(change: QueuedChange): void {
    byId.set(idOf(change), change);
    byRow.set(change.rowId, (byRow.get(change.rowId) ?? new Map()).set(idOf(change), change));
    answered.delete(idOf(change));
  }

  function forget(id: string): void {
    const rowId = byId.get(id)?.rowId ?? "";
    byId.delete(id);
    answered.delete(id);
    byRow.get(rowId)?.delete(id);
    if (byRow.get(rowId)?.size === 0) byRow.delete(rowId);
  }

  /** Takes in what the queue has under this id now. Returns whether the list changed. */
  function follow(id: string): boolean {
    const [queued, known] = [queue.find(id), byId.get(id)];
    if (queued === known || (queued && !isHere(queued))) return false;
    // A lifted entry must not outlive this tab, since the cached rows include it. That goes for a refused one too:
    // the server may have stored an earlier try of it, whose answer was lost.
    if (lifted.has(id)) {
      queue.discard(id);
      return false;
    }
    if (queued) add(queued);
    else if (known?.failure) forget(id);
    else answered.add(id);
    return true;
  }

  return {
    list(rowId) {
      const changes = rowId === undefined ? byId : byRow.get(rowId);
      return [...(changes?.values() ?? [])].filter((change) => !change.failure).sort(inOrder);
    },
    refused: () => [...byId.values()].filter((change) => change.failure).sort(inOrder),
    hasAnswered: () => answered.size > 0,
    answeredIds: () => [...answered],

    lift(mutationIds) {
      for (const id of lifted) {
        if (lifted.size <= rememberedIds) break;
        lifted.delete(id);
      }
      for (const id of mutationIds) {
        lifted.add(id);
        forget(id);
      }
      mutationIds.forEach(follow);
    },

    start(onChange) {
      queue.entries.get().map(idOf).forEach(follow);
      return queue.onChange((ids) => ids.filter(follow).length > 0 && onChange());
    },
  };
}
