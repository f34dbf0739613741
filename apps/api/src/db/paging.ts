import type { Page } from "@repo/models";
import { z } from "zod";
import { invalidField } from "../core/app-error.ts";

/** What a cursor may hold, kept within what Postgres accepts. */
export const CursorTime = z.iso.datetime({ precision: 3 }).refine((time) => time >= "1970");
export const CursorInt = z.int32();

/** A cursor holds the sort key of a page's last row, so rows added meanwhile shift nothing. */
export function readCursor<Key>(cursor: string | undefined, key: z.ZodType<Key>): Key | undefined {
  if (!cursor) return undefined;
  try {
    return key.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw invalidField("cursor", "Must be the nextCursor of an earlier page");
  }
}

export const writeCursor = (key: unknown): string => Buffer.from(JSON.stringify(key)).toString("base64url");

/** Makes a page from a query for `limit + 1` rows; the extra one only shows that there are more. */
export function toPage<Row>(rows: Row[], limit: number, keyOf: (row: Row) => unknown): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    nextCursor: last ? writeCursor(keyOf(last)) : null,
  };
}
