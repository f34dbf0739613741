import type { Collection } from "@repo/models";
import { parseInput } from "../core/app-error.ts";
import type { Transaction } from "../db/database.ts";
import type { Platform } from "../platform.ts";
import type { Change, LockedContext } from "./change.ts";
import type { RelationChecker } from "./check-relations.ts";
import { findConflicts, mergeExpectedLists } from "./conflicts.ts";
import { toOutgoing } from "./outgoing.ts";
import { inConflict, noSuchRow } from "./refusals.ts";
import type { CollectionRules, Write } from "./rules.ts";
import type { Row, StoredCollection, Values } from "./stored.ts";

/** A change that has passed its checks and `beforeWrite`. `sent` is what its author asked for, and `values` what to store. */
export type Decided = {
  change: Change;
  before: Row | undefined;
  sent: Values;
  values: Values & { id: string };
};

export type Deciding = {
  context: LockedContext;
  relations: RelationChecker;
  /** Calls one of the collection's own functions, with the transaction that it is to use. */
  runRule<Result>(rule: (tx: Transaction) => Result): Promise<Awaited<Result>>;
};

/** Resolves to nothing if there is nothing to store. */
export type Decide = (
  deciding: Deciding,
  change: Change,
  before: Row | undefined,
) => Promise<Decided | undefined>;

/** What a rule is told. The cast holds since `after` is missing just for a deletion, and `before` for a creation. */
export const toWrite = (
  context: LockedContext,
  { type, namedChange }: Change,
  before?: Row,
  after?: Values,
): Write<Row> => ({ ...context, type, before, after, ...(namedChange && { namedChange }) }) as Write<Row>;

export function createDecide(
  { log }: Platform,
  stored: StoredCollection,
  rules: CollectionRules<Collection>,
): Decide {
  const { collection } = stored;

  /** Leaves out what is `undefined`, so that it cannot hide a value when spread over a row. */
  function parseChanges(changes: unknown): Values {
    if (!changes) return {};
    const parsed = parseInput(collection.ServerChanges, changes);
    return Object.fromEntries(Object.entries(parsed).filter(([, value]) => value !== undefined));
  }

  function askedOf({ context, runRule }: Deciding, { namedChange, values = {} }: Change, row: Row): unknown {
    if (typeof values === "function") return runRule(() => values(row));
    if (!namedChange) return values;
    const decide = rules.decide?.[namedChange];
    if (decide) return runRule((tx) => decide(row, values, { ...context, tx }));
    return collection.namedChanges[namedChange]?.predict(row, values, { userId: context.userId ?? "" });
  }

  /** Against the row as clients have it. Resolves to the values, with their lists merged. */
  async function meetExpected(
    { tx, userId = "", members }: LockedContext,
    row: Row,
    expected: Values,
    values?: Values,
  ): Promise<Values> {
    const role = members.get(userId);
    // Only a client expects anything, and it gets this far only with a row that is in its reach.
    const seen = role && toOutgoing(log, stored, { row, readerIds: [userId] }, { userId, role });
    if (!seen) throw noSuchRow(collection, values ? "update" : "delete");
    const conflicts = await findConflicts({ tx, collection, userId }, seen, expected, values);
    if (conflicts.length > 0) throw inConflict(collection, seen, conflicts);
    return { ...values, ...parseChanges(mergeExpectedLists(collection, seen, expected, values ?? {})) };
  }

  return async (deciding, change, before) => {
    const { context, relations, runRule } = deciding;
    const { type, id, expected } = change;
    let sent: Values = {};

    if (type === "create") {
      sent = parseInput(collection.ServerNew, change.values);
      relations.know(id);
    } else {
      if (!before && change.ifExists) return undefined;
      if (!before) throw noSuchRow(collection, type);
      if (type === "update") sent = parseChanges(await askedOf(deciding, change, before));
      if (expected)
        sent = await meetExpected(context, before, expected, type === "update" ? sent : undefined);
      if (type === "update" && !change.namedChange && Object.keys(sent).length === 0) return undefined;
    }

    const asked = await relations.check(sent, [before], "author");
    const after = type === "delete" ? undefined : { ...before, ...asked, id };
    const returned =
      rules.beforeWrite &&
      (await runRule((tx) => rules.beforeWrite?.(toWrite({ ...context, tx }, change, before, after))));
    if (type === "delete") return { change, before, sent, values: { id } };

    const ruled = await relations.check(parseChanges(returned), [before, after], "rule");
    // The trigger replaces the version. It is named so that a named change of no field is a statement too.
    const own = type === "create" ? { [collection.scopeKey]: context.scopeId } : { version: 0 };
    return { change, before, sent, values: { ...asked, ...ruled, id, ...own } };
  };
}
