import type { Reach } from "./reach.ts";
import type { WriteContext } from "./rules.ts";
import type { WriteType } from "./statements.ts";
import type { Row, Values } from "./stored.ts";

/** One change to one row, by a client or by the server's own code. */
export type Change = {
  type: WriteType;
  id: string;
  /** Set on an update that is a named change. */
  namedChange?: string;
  /** The fields, the input of a named change, or a function from the stored row to the fields. */
  values?: Values | ((row: Row) => unknown);
  expected?: Values;
  /** For a deletion, which then counts as done if the row is gone. */
  ifExists?: boolean;
  mutationId?: string;
  /** How many seconds ago it was made. */
  age?: number;
};

/** The scope is locked, and the caller's role is checked. */
export type LockedContext = WriteContext & {
  /** Set for a client's changes, which may name only these rows, and only their author's own files. */
  reach?: Reach;
  /** The transaction is someone else's, and may change the members before it commits. */
  isJoined?: boolean;
  /** Gives each row a statement of its own, so that a failure is known to be that row's. */
  isOneByOne?: boolean;
};

/** It has no `row` if that is deleted, or may no longer be read. */
export type Outcome = { id: string; version: number; row?: Row };

const causes = new WeakMap<object, Change>();

/** Notes which change an error is about, and returns the error. */
export function blame(error: unknown, change: Change | undefined): unknown {
  if (error instanceof Error && change) causes.set(error, change);
  return error;
}

export const blamedFor = (error: unknown): Change | undefined =>
  error instanceof Error ? causes.get(error) : undefined;
