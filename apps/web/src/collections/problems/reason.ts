import type { Problem } from "@repo/client/collections";
import { describeFieldErrors, labelOf } from "@repo/models";
import { findCollectionStore } from "../define-collection-store.ts";

/** What people call a field. A collection may have no store in this release, and a named change has its own input. */
export const labelIn = (collection: string, field: string): string =>
  findCollectionStore(collection)?.collection.labels[field] ?? labelOf(field);

/** Why it was handed back, in a sentence that names no column. */
export function reasonOf({ kind, change, failure: { message, fields } }: Problem): string {
  if (kind === "deleted") return "Someone deleted it before your edit arrived.";
  if (kind === "conflict")
    return `Someone changed it before your ${change.type === "delete" ? "deletion" : "edit"} arrived.`;
  if (!fields) return message;
  const saysNoMore =
    message.endsWith(describeFieldErrors(fields)) || Object.values(fields).join() === message;
  if (!saysNoMore) return message;
  // A problem at `photos.2` is one of `photos`.
  const labelled = Object.entries(fields).map(([path, messages]) => [
    labelIn(change.collection, path.replace(/\..*/, "")),
    messages,
  ]);
  return describeFieldErrors(Object.fromEntries(labelled));
}
