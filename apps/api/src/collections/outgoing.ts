import { hasRole, hidesRows, toFieldErrors, withoutRestricted } from "@repo/models";
import type { Logger } from "../core/logger.ts";
import { asRows, type Row, type StoredCollection } from "./stored.ts";
import type { Reader } from "./visibility.ts";

/** A stored row, with those whom Postgres has found to be its readers. Without that list, it leaves only if no row is ever hidden. */
export type Checked = { row: Row; readerIds: string[] | undefined };

/**
 * A stored row as one reader gets it, or nothing if they may not read it. Every row leaves through here. One that SQL
 * has made unreadable is logged, and to clients it is deleted, so that it does not take the whole list with it.
 */
export function toOutgoing(
  log: Logger,
  { collection }: StoredCollection,
  { row, readerIds }: Checked,
  { userId, role }: Reader,
): Row | undefined {
  if (!hasRole(role, collection.roles.read)) return undefined;
  if (readerIds ? !readerIds.includes(userId) : hidesRows(collection)) return undefined;

  const { data, error } = collection.Row.safeParse(withoutRestricted(collection, row, role));
  if (data) return asRows([data])[0];
  const fields = Object.keys(toFieldErrors(error));
  log.warn(
    { collection: collection.name, id: row.id, fields },
    "A row does not fit its declaration, and is left out",
  );
  return undefined;
}
