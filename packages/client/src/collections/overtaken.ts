import { type FieldValues, idsIn } from "@repo/models";
import type { Queue } from "./queue.ts";
import { type Change, changesOf, isPlainUpdate, type QueuedChange, without } from "./queued-change.ts";
import type { Resolutions } from "./resolutions.ts";

/** Takes out of the refused changes what a later one has settled, so that sending them again cannot undo that. */
export function dropOvertaken(queue: Queue, { keepTheirs }: Resolutions, stored: QueuedChange): void {
  const settled: string[] = [];
  for (const earlier of queue.refused()) {
    const { mutationId, failure } = earlier;
    if (!failure || earlier.position > stored.position || earlier.others) continue;
    const later = changesOf(stored).filter(({ rowId }) => rowId === earlier.rowId);
    const isOpenEdit = isPlainUpdate(earlier) && (failure.conflict || failure.missing === "row");

    if (later.at(-1)?.type === "delete") {
      if (earlier.type === "create" || isOpenEdit) queue.discard(mutationId);
    } else if (later.length > 0 && isOpenEdit && failure.conflict) {
      const values = later.filter(isPlainUpdate).reduce(leftAfter, earlier.values);
      const overtaken = Object.keys(without(earlier.values, Object.keys(values)));
      const conflict = without(failure.conflict, overtaken);
      const expected = without(earlier.expected ?? {}, overtaken);
      queue.amend(earlier, { values, expected, failure: { ...failure, conflict } });
      if (Object.keys(conflict).length === 0) settled.push(mutationId);
    }
  }
  // With nothing left to ask, the rest of each is sent.
  for (const mutationId of settled) keepTheirs(mutationId);
}

/** Of a list that is merged, the later change overtakes only the items that it removed. */
function leftAfter(earlier: FieldValues, { values, expected = {} }: Change): FieldValues {
  const left = without(earlier, Object.keys(values));
  for (const [key, list] of Object.entries(earlier)) {
    if (!Array.isArray(list) || !Array.isArray(expected[key])) continue;
    const removed = idsIn(expected[key]).filter((id) => !idsIn(values[key]).includes(id));
    left[key] = list.filter((item) => !removed.includes(idsIn(item).join()));
  }
  return left;
}
