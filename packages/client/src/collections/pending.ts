import type { Unsubscribe } from "../observable.ts";
import type { Queue, QueuedChange } from "./queue.ts";
import type { Target } from "./requests.ts";

/**
 * The changes that one tab lays over one collection. A change that has left the queue was answered, here or in
 * another tab, but stays in this list until this tab's confirmed rows include it. So nothing flickers.
 */
export type PendingChanges = {
  /** In order: the answered ones, then those that are queued. */
  list(): QueuedChange[];
  answered(): QueuedChange[];
  refused(): QueuedChange[];
  /** Takes these mutations off the list, and out of the queue, since the confirmed rows now include them. */
  lift(mutationIds: string[]): void;
  /** `onChange` runs when the queue changes by anything but `lift`. */
  start(onChange: () => void): Unsubscribe;
};

/** Another tab's entry can reach this one later than its event does. */
const rememberedIds = 1000;

export function trackPendingChanges(queue: Queue, { collection, teamId }: Target): PendingChanges {
  const lifted = new Set<string>();
  let queued: QueuedChange[] = [];
  let answered: QueuedChange[] = [];
  let isLifting = false;

  const isOpen = ({ mutationId }: QueuedChange): boolean => !lifted.has(mutationId);

  const isHere = (change: QueuedChange): boolean =>
    change.collection === collection.name && change.teamId === teamId;

  /**
   * A lifted entry must not outlive this tab, since the cached rows include it. That goes for a refused one too:
   * the server may have stored an earlier try of it, whose answer was lost.
   */
  function discardLifted(): void {
    isLifting = true;
    for (const change of queue.reload()) {
      if (isHere(change) && !isOpen(change)) queue.discard(change.mutationId);
    }
    isLifting = false;
  }

  function readQueue(): void {
    const now = queue.entries.get().filter(isHere);
    const ids = new Set(now.map((change) => change.mutationId));
    const left = queued.filter((change) => !change.failure && !ids.has(change.mutationId));
    answered = [...answered.filter((change) => !ids.has(change.mutationId)), ...left].filter(isOpen);
    queued = now.filter(isOpen);
  }

  return {
    list: () => [...answered, ...queued.filter((change) => !change.failure)],
    answered: () => answered,
    refused: () => queued.filter((change) => change.failure),

    lift(mutationIds) {
      for (const id of lifted) {
        if (lifted.size <= rememberedIds) break;
        lifted.delete(id);
      }
      for (const id of mutationIds) lifted.add(id);
      discardLifted();
      readQueue();
    },

    start(onChange) {
      readQueue();
      return queue.entries.subscribe(() => {
        readQueue();
        if (isLifting) return;
        if (!queue.entries.get().every(isOpen)) discardLifted();
        onChange();
      });
    },
  };
}
