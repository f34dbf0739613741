import { type Collection, hasValues, isPartlyOnDevice, type CollectionRowBase as Row } from "@repo/models";
import type { ApiError } from "../api-error.ts";
import { createComputed, createEmitter, type Observable, type Unsubscribe } from "../observable.ts";
import { hasSameItems } from "../sync/loadable.ts";
import type { Confirmed } from "./confirmed.ts";
import { createPredict, layOver, type Overlay, predictRows } from "./overlay.ts";
import type { PendingChanges } from "./pending.ts";
import type { QueuedChange } from "./queue.ts";
import type { CollectionState } from "./state.ts";
import { keptFor } from "./together.ts";

/** What a page sees: the confirmed rows, with the pending changes laid over them. */
export type View = {
  state: Observable<CollectionState>;
  /** One row as it shows, or will once the running `together` ends, without working out the others. */
  find(id: string): Row | undefined;
  /**
   * A test of whether a row is deleted, or about to be. Missing while none is. A row that has left the device looks the
   * same as a deleted one, and passes unless `isSure`.
   */
  gone(options?: { isSure: boolean }): ((id: unknown) => boolean) | undefined;
  /** Call it once the rows, the pending changes and the error agree again. */
  publish(): void;
  /** Unlike the state's own listeners, this hears of every one at once. */
  onPublish(listener: () => void): Unsubscribe;
};

type Sources = {
  confirmed: Confirmed;
  pending: PendingChanges;
  error(): ApiError | null;
  /** The view of the parent collection, whose deleted rows take their children along. */
  parent: Pick<View, "gone"> | undefined;
};

export function createView(collection: Collection, userId: string, sources: Sources): View {
  const { confirmed, pending, error, parent } = sources;
  const { rows } = confirmed;
  const isPartial = isPartlyOnDevice(collection);
  const predict = createPredict(collection, userId, { mayBeElsewhere: isPartial });
  /** Rows that may no longer be read must not come back from the copies in my changes. */
  const predictDropped = createPredict(collection, userId);
  const published = createEmitter();
  let overlay: Overlay = new Map();
  let refused: QueuedChange[] = [];

  /** Hides them as a pending deletion would. A parent that is merely not here yet hides nothing. */
  function hideOrphans(): void {
    const isGone = parent?.gone();
    const key = collection.parent?.key;
    if (!isGone || !key) return;
    for (const id of [...rows.list().map((row) => row.id), ...overlay.keys()]) {
      if (isGone(fieldOf(overlay.get(id) ?? rows.find(id), key))) overlay.set(id, undefined);
    }
  }

  /** A row that a pending change takes off the device leaves the list at once. */
  const onDevice = (laid: Overlay): Overlay =>
    collection.onDevice
      ? new Map(
          [...laid].map(([id, row]) => [id, row && hasValues(row, collection.onDevice) ? row : undefined]),
        )
      : laid;

  const { invalidate, ...state } = createComputed((): CollectionState => {
    const laid = predictRows(
      rows,
      pending.list(),
      confirmed.holding().name === "dropped" ? predictDropped : predict,
    );
    const pendingIds = new Set(laid.keys());
    overlay = laid;
    hideOrphans();
    const items = layOver(rows, onDevice(laid));
    const refusedNow = pending.refused();
    if (!hasSameItems(refused, refusedNow)) refused = refusedNow;
    const status = error() ? "failed" : confirmed.holding().head ? "ready" : "loading";
    return {
      status,
      statusOf: () => status,
      isTooLarge: confirmed.holding().name === "too-large",
      error: error(),
      items,
      find: (id) => (laid.has(id) ? laid.get(id) : rows.find(id)),
      findBy: indexOf(items),
      pendingIds,
      refused,
    };
  });

  return {
    state,
    onPublish: published.on,
    publish() {
      invalidate();
      published.emit();
    },
    find(id) {
      const queuedAt = new Date().toISOString();
      const kept = keptFor(id).flatMap((change) =>
        change.collection === collection.name ? { ...change, queuedAt } : [],
      );
      return [...pending.list(id), ...kept].reduce(predict, rows.find(id));
    },
    gone({ isSure } = { isSure: false }) {
      state.get();
      const laid = overlay;
      const removed = isSure && isPartial ? new Set() : rows.removedIds();
      if (removed.size === 0 && ![...laid.values()].includes(undefined)) return undefined;
      // An edit of a row that is not here yet leaves nothing either.
      const wasHere = (id: string): boolean =>
        rows.find(id) !== undefined || pending.list(id).some(({ type }) => type !== "update");
      return (id) =>
        typeof id === "string" && !laid.get(id) && (removed.has(id) || (laid.has(id) && wasHere(id)));
    },
  };
}

const fieldOf = (row: Row | undefined, key: string): unknown => row && Reflect.get(row, key);

/** Each field's index is made when it is first asked for, so that a list of parents reads their children once. */
function indexOf(items: Row[]): CollectionState["findBy"] {
  const byField = new Map<string, Map<unknown, Row[]>>();
  return (key, value) => {
    let index = byField.get(key);
    if (!index) {
      index = new Map();
      for (const row of items) {
        for (const one of [fieldOf(row, key)].flat()) {
          if (!index.get(one)?.push(row)) index.set(one, [row]);
        }
      }
      byField.set(key, index);
    }
    return index.get(value) ?? [];
  };
}
