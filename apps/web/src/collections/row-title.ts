import type { Collection, FieldValues } from "@repo/models";
import type { Translate } from "@repo/models/language";
import { formatTime } from "../ui/format.ts";

/** What people know a row by: its `titleField`, or else when it was added. */
export function titleOf(t: Translate, { titleField }: Collection, row: FieldValues): string {
  if (titleField) return shorten(String(row[titleField] ?? "")) || t("Untitled");
  return typeof row.createdAt === "string" ? formatTime(row.createdAt) : t("Untitled");
}

/** A comment, say, has only a long text to go by. */
function shorten(text: string): string {
  return text.length > 200 || text.includes("\n") ? `${text.trim().match(/.{0,60}/u)}…` : text;
}

/**
 * In English, for `t` to look up.
 *
 * @example oneOf(orderItems) === "order item"
 */
export const oneOf = ({ singular }: Collection): string => singular.replaceAll("-", " ");

/** @example manyOf(orderItems) === "order items" */
export const manyOf = ({ name }: Pick<Collection, "name">): string => name.replaceAll("-", " ");
