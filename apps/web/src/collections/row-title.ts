import type { Collection, FieldValues } from "@repo/models";
import { formatTime } from "../ui/format.ts";

/** What people know a row by: its `titleField`, or else when it was added. */
export function titleOf({ titleField }: Collection, row: FieldValues): string {
  if (titleField) return String(row[titleField] ?? "") || "Untitled";
  return typeof row.createdAt === "string" ? formatTime(row.createdAt) : "Untitled";
}

/** @example oneOf(orderItems) === "order item" */
export const oneOf = ({ singular }: Collection): string => singular.replaceAll("-", " ");

/** @example manyOf(orderItems) === "order items" */
export const manyOf = ({ name }: Collection): string => name.replaceAll("-", " ");
