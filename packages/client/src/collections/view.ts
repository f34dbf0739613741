import type { Collection, CollectionRowBase as Row } from "@repo/models";
import type { ApiError } from "../api-error.ts";
import { createComputed, type Observable } from "../observable.ts";
import { hasSameItems } from "../sync/loadable.ts";
import type { Confirmed } from "./confirmed.ts";
import { createPredict, layOver, predictRows } from "./overlay.ts";
import type { PendingChanges } from "./pending.ts";
import type { QueuedChange } from "./queue.ts";
import type { CollectionState } from "./state.ts";

/** What a page sees: the confirmed rows, with the pending changes laid over them. */
export type View = {
  state: Observable<CollectionState>;
  /** One row as it shows, without working out the others. */
  find(id: string): Row | undefined;
  /** Call it once the rows, the pending changes and the error agree again. */
  publish(): void;
};

type Sources = { confirmed: Confirmed; pending: PendingChanges; error(): ApiError | null };

export function createView(
  collection: Collection,
  userId: string,
  { confirmed, pending, error }: Sources,
): View {
  const { rows } = confirmed;
  const predict = createPredict(collection, userId);
  let refused: QueuedChange[] = [];

  const { invalidate, ...state } = createComputed((): CollectionState => {
    const overlay = predictRows(rows, pending.list(), predict);
    const refusedNow = pending.refused();
    if (!hasSameItems(refused, refusedNow)) refused = refusedNow;
    return {
      status: error() ? "failed" : confirmed.holding().head ? "ready" : "loading",
      error: error(),
      items: layOver(rows, overlay),
      find: (id) => (overlay.has(id) ? overlay.get(id) : rows.find(id)),
      pendingIds: new Set(overlay.keys()),
      refused,
    };
  });

  return { state, publish: invalidate, find: (id) => pending.list(id).reduce(predict, rows.find(id)) };
}
