import type { Change, QueuedChange } from "@repo/client/collections";
import { idsIn } from "@repo/models";
import { expect } from "vitest";
import type { Device } from "../device.ts";
import type { StoredRow, Write } from "./history.ts";
import type { Ledger } from "./ledger.ts";

// What the database's history must look like, given what people did.

const givesTitle = ({ before, after, isBySql }: Write): boolean =>
  !isBySql && after !== null && before?.title !== after.title;

const changesOf = (entry: QueuedChange): Change[] => [entry, ...(entry.others ?? [])];

const count = (all: unknown[], one: unknown): number => all.filter((other) => other === one).length;

/** Whatever was stored of a `together` was stored by one transaction. That none of it is missing is for `expectEffects`. */
export function expectWholeBatches(history: Write[], { batches, restored }: Ledger): void {
  const split = batches.filter((titles) => {
    const own = titles.filter((title) => !restored.has(title));
    const writes = history.filter((write) => givesTitle(write) && own.includes(write.after?.title ?? ""));
    return new Set(writes.map(({ transaction }) => transaction)).size > 1;
  });
  expect(split, "batches").toEqual([]);
}

/** Nobody replaced or deleted a title that they had not seen, or with one that they had given up. */
export function expectNoSurprises(history: Write[], { seen, abandoned }: Ledger): void {
  const isCascade = ({ before, transaction }: Write): boolean =>
    history.some(
      (other) => other.transaction === transaction && !other.after && other.before?.id === before?.order_id,
    );
  const surprises = history.filter((write) => {
    const { table, before, after, isBySql } = write;
    if (isBySql || !before || before.title === after?.title || !["orders", "items"].includes(table))
      return false;
    if (!after) return !seen.get(before.id)?.has(before.title) && !isCascade(write);
    return !seen.get(after.title)?.has(before.title) || abandoned.has(after.title);
  });
  expect(surprises, "surprises").toEqual([]);
}

/** An id entered or left a list only as often as someone meant it to, or else because they left the team. */
export function expectMergedLists(history: Write[], devices: Device[], { listEdits, inDoubt }: Ledger): void {
  const listed = ({ watcher_ids = [], photos }: StoredRow): string[] => [...watcher_ids, ...idsIn(photos)];
  const happened = history.flatMap(({ before, after, transaction }) => {
    if (!before || !after) return [];
    const [was, is] = [listed(before), listed(after)];
    const leaver = history.find((other) => other.transaction === transaction && other.table === "members");
    const removed = was.filter((id) => !is.includes(id) && id !== leaver?.before?.user_id);
    return [
      ...is.filter((id) => !was.includes(id)).map((id) => `${after.id} +${id}`),
      ...removed.map((id) => `${after.id} -${id}`),
    ];
  });
  const mayBeTwice = devices.flatMap(({ made }) => [...inDoubt].flatMap((id) => made.get(id)?.rowId ?? []));
  const unmeant = happened.filter(
    (edit) =>
      count(happened, edit) > count(listEdits, edit) * (mayBeTwice.some((id) => edit.startsWith(id)) ? 2 : 1),
  );
  expect(unmeant, "lists").toEqual([]);
  expect(
    history.filter(({ before, after }) => before && after && before.author_id !== after.author_id),
    "authors",
  ).toEqual([]);
}

/** Each title and photo was stored or handed back, and no title twice. */
export function expectEffects(history: Write[], devices: Device[], { restored, inDoubt }: Ledger): void {
  const made = devices.flatMap((device) => [...device.made.values()]);
  const accepted = made.filter(({ failure }) => !failure).flatMap(changesOf);
  const queuedIds = devices.flatMap(({ queued }) => queued().map(({ mutationId }) => mutationId));
  // An outsider's refusal is not remembered. If they rejoin, a late copy is stored, and then leaves their queue.
  const wasOfOutsider = ({ failure, mutationId }: QueuedChange): boolean =>
    failure?.code === "NOT_FOUND" && !failure.missing && !queuedIds.includes(mutationId);
  const doubtful = made
    .filter((entry) => inDoubt.has(entry.mutationId) || wasOfOutsider(entry))
    .flatMap(changesOf)
    .map(({ values }) => values.title);
  const titles = history.filter(givesTitle).map(({ after }) => after?.title);
  const [stored, sent] = [titles, accepted.flatMap(({ values }) => values.title ?? [])].map((all) =>
    all.filter((title) => !doubtful.includes(title)),
  );
  expect(new Set(stored), "effects").toEqual(new Set(sent));
  expect(
    titles.filter((title) => count(titles, title) > 1 && !restored.has(title)),
    "repeats",
  ).toEqual([]);

  const everHeld = history.flatMap(({ after }) => idsIn(after?.photos));
  const added = accepted.flatMap(({ values, expected }) =>
    idsIn(values.photos).filter((id) => !idsIn(expected?.photos).includes(id)),
  );
  expect(
    added.filter((id) => !everHeld.includes(id)),
    "lost photos",
  ).toEqual([]);
}
