import type { Problem } from "@repo/client/collections";
import { describeFieldErrors, labelOf } from "@repo/models";
import { type Translate, wordingOf } from "@repo/models/language";
import { findCollectionStore } from "../define-collection-store.ts";

/** A field's English label. A collection may have no store in this release, and a named change has its own input. */
export const labelIn = (collection: string, field: string): string =>
  findCollectionStore(collection)?.collection.labels[field] ?? labelOf(field);

/** Why it was handed back, in a sentence that names no column. */
export function reasonOf(t: Translate, { kind, change, failure }: Problem): string {
  if (kind === "deleted") return t("Someone deleted it before your edit arrived.");
  if (kind === "conflict") {
    return change.type === "delete"
      ? t("Someone changed it before your deletion arrived.")
      : t("Someone changed it before your edit arrived.");
  }
  const { message, fields } = wordingOf(t, failure);
  if (!fields) return message;
  const saysNoMore =
    message.endsWith(describeFieldErrors(fields)) || Object.values(fields).join() === message;
  if (!saysNoMore) return message;
  // A problem at `photos.2` is one of `photos`.
  const labelled = Object.entries(fields).map(([path, messages]) => [
    t(labelIn(change.collection, path.replace(/\..*/, ""))),
    messages,
  ]);
  return describeFieldErrors(Object.fromEntries(labelled));
}
