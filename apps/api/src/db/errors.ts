import { DrizzleQueryError } from "drizzle-orm";
import pg from "pg";

/** drizzle and Better Auth both wrap the driver's error in their own. */
export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error;
}

/** Whether `error` is Postgres refusing a change because of the named constraint. */
export function violates(error: unknown, constraint: string): boolean {
  const cause = rootCause(error);
  return cause instanceof pg.DatabaseError && cause.constraint === constraint;
}

/** If a foreign key kept a row from being deleted: the table that still refers to it, and that key. */
export function findReferrer(error: unknown): { table: string; constraint: string } | undefined {
  const cause = rootCause(error);
  if (!(cause instanceof pg.DatabaseError)) return undefined;
  const { code, message, table = "", constraint = "" } = cause;
  // Both ways to break a key have one code. The message tells them apart only where the server speaks English.
  const wasDeletion =
    message.startsWith("update or delete") ||
    (error instanceof DrizzleQueryError && error.query.startsWith("delete"));
  return code === "23001" || (code === "23503" && wasDeletion) ? { table, constraint } : undefined;
}

/** Whether a change referred to a row that was deleted meanwhile. */
export function isMissingReference(error: unknown): boolean {
  const cause = rootCause(error);
  return cause instanceof pg.DatabaseError && cause.code === "23503" && !findReferrer(error);
}

/** Whether Postgres ended this transaction to let another go on. Nothing of it was stored. */
export function isDeadlock(error: unknown): boolean {
  const cause = rootCause(error);
  return cause instanceof pg.DatabaseError && cause.code === "40P01";
}

// Connection trouble, read-only after a failover, a deadlock, no resources, a lock timeout, a shutdown.
const temporaryStates = /^(08|25006|25P03|40|53|55P03|57)/;
const networkCodes = /^(ECONN|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)/;
// pg gives these errors of its own no code.
const driverMessages = /^(Connection terminated|timeout exceeded|Query read timeout)|is not queryable$/;

/** A migration has changed the type of a column that a prepared statement returns. A new connection mends that. */
const isStalePlan = ({ code, routine }: pg.DatabaseError): boolean =>
  code === "0A000" && routine === "RevalidateCachedQuery";

/** Neon's proxy and Supavisor give all their own failures this code. Postgres's own also name a routine of its source. */
const isFromProxy = ({ code, routine }: pg.DatabaseError): boolean => code === "XX000" && !routine;

/** Whether the same work may well succeed if tried again later. */
export function isDatabaseUnavailable(error: unknown): boolean {
  const cause = rootCause(error);
  if (cause instanceof pg.DatabaseError)
    return temporaryStates.test(cause.code ?? "") || isStalePlan(cause) || isFromProxy(cause);
  if (!(cause instanceof Error)) return false;
  return ("code" in cause && networkCodes.test(String(cause.code))) || driverMessages.test(cause.message);
}
