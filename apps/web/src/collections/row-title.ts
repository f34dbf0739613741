import { type Collection, type FieldValues, hidesRows } from "@repo/models";
import { formatTime } from "../ui/format.ts";

/** What people know a row by: its `titleField`, or else when it was added. */
export function titleOf({ titleField }: Collection, row: FieldValues): string {
  if (titleField) return shorten(String(row[titleField] ?? "")) || "Untitled";
  return typeof row.createdAt === "string" ? formatTime(row.createdAt) : "Untitled";
}

/** A comment, say, has only a long text to go by. */
function shorten(text: string): string {
  return text.length > 200 || text.includes("\n") ? `${text.trim().match(/.{0,60}/u)}…` : text;
}

/** @example oneOf(orderItems) === "order item" */
export const oneOf = ({ singular }: Collection): string => singular.replaceAll("-", " ");

/** Follows "was deleted". A client cannot tell the two apart. */
export const orHidden = (collection: Collection): string =>
  hidesRows(collection) ? ", or is no longer shared with you" : "";

/** @example manyOf(orderItems) === "order items" */
export const manyOf = ({ name }: Collection): string => name.replaceAll("-", " ");
