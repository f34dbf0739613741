import { toFieldErrors } from "@repo/models";
import type { Logger } from "../core/logger.ts";
import { asRows, type Row, type StoredCollection } from "./stored.ts";

/**
 * A stored row as clients get it. Every row leaves through here. One that SQL has made unreadable is logged, and to
 * clients it is deleted, so that it does not take the whole list with it.
 */
export function toOutgoing(log: Logger, { collection }: StoredCollection, row: Row): Row | undefined {
  const { data, error } = collection.Row.safeParse(row);
  if (data) return asRows([data])[0];
  const fields = Object.keys(toFieldErrors(error));
  log.warn(
    { collection: collection.name, id: row.id, fields },
    "A row does not fit its declaration, and is left out",
  );
  return undefined;
}
