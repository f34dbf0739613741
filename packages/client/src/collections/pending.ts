import type { Unsubscribe } from "../observable.ts";
import type { Queue, QueuedChange } from "./queue.ts";
import { changesOf } from "./queued-change.ts";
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

/** An entry's changes to this collection, each as if it were an entry of its own. */
function split(entry: QueuedChange, name: string): QueuedChange[] {
  const { others, namedChange: _, expected: __, row: ___, ...shared } = entry;
  const all = others ? changesOf(entry).map((change) => ({ ...shared, ...change })) : [entry];
  return all.filter(({ collection }) => collection === name);
}

export function trackPendingChanges(queue: Queue, { collection, teamId }: Target): PendingChanges {
  const byId = new Map<string, { entry: QueuedChange; changes: QueuedChange[] }>();
  const byRow = new Map<string, Map<string, QueuedChange[]>>();
  const answered = new Set<string>();
  const lifted = new Set<string>();

  const inOrder = (a: QueuedChange, b: QueuedChange): number =>
    Number(answered.has(idOf(b))) - Number(answered.has(idOf(a))) ||
    a.position - b.position ||
    idOf(a).localeCompare(idOf(b));

  const all = (): QueuedChange[] => [...byId.values()].flatMap(({ changes }) => changes);

  function add(entry: QueuedChange, changes: QueuedChange[]): void {
    const id = idOf(entry);
    forget(id);
    byId.set(id, { entry, changes });
    for (const change of changes) {
      const ofRow = byRow.get(change.rowId) ?? new Map<string, QueuedChange[]>();
      byRow.set(change.rowId, ofRow.set(id, [...(ofRow.get(id) ?? []), change]));
    }
  }

  function forget(id: string): void {
    for (const { rowId } of byId.get(id)?.changes ?? []) {
      byRow.get(rowId)?.delete(id);
      if (byRow.get(rowId)?.size === 0) byRow.delete(rowId);
    }
    byId.delete(id);
    answered.delete(id);
  }

  /** Takes in what the queue has under this id now. Returns whether the list changed. */
  function follow(id: string): boolean {
    const [queued, known] = [queue.find(id), byId.get(id)?.entry];
    if (queued === known) return false;
    const changes = queued && queued.teamId === teamId ? split(queued, collection.name) : [];
    if (queued && changes.length === 0) return false;
    // A lifted entry must not outlive this tab, since the cached rows include it. That goes for a refused one too:
    // the server may have stored an earlier try of it, whose answer was lost.
    if (lifted.has(id)) {
      queue.discard(id);
      return false;
    }
    if (queued) add(queued, changes);
    else if (known?.failure) forget(id);
    else answered.add(id);
    return true;
  }

  return {
    list(rowId) {
      const changes = rowId === undefined ? all() : [...(byRow.get(rowId)?.values() ?? [])].flat();
      return changes.filter((change) => !change.failure).sort(inOrder);
    },
    refused: () =>
      all()
        .filter((change) => change.failure)
        .sort(inOrder),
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
