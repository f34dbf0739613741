import { collectionLimits } from "@repo/models";
import { msg } from "@repo/models/language";
import { ApiError } from "../api-error.ts";
import type { Queue } from "./queue.ts";
import type { Change, QueuedChange } from "./queued-change.ts";

type Place = { queue: Queue; teamId: string | undefined };

type Batch = {
  /** That of a `together` around this one, which gets these changes unless this one throws. */
  outer?: Batch;
  place?: Place;
  format: QueuedChange["format"];
  changes: Change[];
  byRow: Map<string, Change[]>;
};

/** That of the running `together`. Its function cannot wait, so nothing else runs meanwhile. */
let batch: Batch | undefined;

/**
 * Makes the changes in `work` one mutation: they show at once, and are stored or handed back as a whole. They may be
 * to any collections of one team. If `work` throws, none is made.
 *
 * @example
 * together(() => {
 *   const orderId = orders.create(values);
 *   for (const line of lines) orderItems.create({ ...line, orderId });
 * });
 */
export function together<Result>(work: () => Result): Result {
  const outer = batch;
  const own: Batch = { outer, place: outer?.place, format: 1, changes: [], byRow: new Map() };
  let result: Result;
  batch = own;
  try {
    result = work();
  } finally {
    batch = outer;
  }
  if (result instanceof Promise)
    throw new Error("`together` cannot wait. Await what it needs before calling it.");
  if (!own.place) return result;
  if (outer) {
    for (const change of own.changes) submit(own.place, change, own.format);
    return result;
  }

  const { batchChanges, batchBytes } = collectionLimits;
  const sent = JSON.stringify(own.changes.map(({ row: _, ...change }) => change));
  if (own.changes.length > batchChanges || new TextEncoder().encode(sent).length > batchBytes) {
    throw new ApiError(
      "PAYLOAD_TOO_LARGE",
      msg("These are too many changes to save together. Save fewer at a time."),
    );
  }
  own.place.queue.add(own.place.teamId, own.changes, own.format);
  return result;
}

/** Queues a change, or keeps it for the end of the running `together`. */
export function submit(place: Place, change: Change, format: QueuedChange["format"]): void {
  if (!batch) {
    place.queue.add(place.teamId, [change], format);
    return;
  }
  batch.place ??= place;
  if (batch.place.queue !== place.queue || batch.place.teamId !== place.teamId) {
    throw new Error(
      "`together` takes changes to one team's collections, or to my own. Make the others outside it.",
    );
  }
  if (format === 2) batch.format = format;
  batch.changes.push(change);
  batch.byRow.set(change.rowId, [...(batch.byRow.get(change.rowId) ?? []), change]);
}

/** The changes to a row that the running `together` has made so far. */
export const keptFor = (rowId: string): Change[] => keptIn(batch, rowId);

const keptIn = (one: Batch | undefined, rowId: string): Change[] =>
  one ? [...keptIn(one.outer, rowId), ...(one.byRow.get(rowId) ?? [])] : [];
