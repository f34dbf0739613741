import { hidesRows } from "@repo/models";
import type { Transaction } from "../db/database.ts";
import { isDatabaseUnavailable } from "../db/errors.ts";
import type { Platform } from "../platform.ts";
import {
  applyMutations,
  type ClientContext,
  findRefusal,
  findStored,
  type Mutation,
  readRow,
  rememberRefusal,
  toRefusal,
} from "./apply-mutations.ts";
import { blamedFor, type Outcome } from "./change.ts";
import { findReaders } from "./find-readers.ts";
import { type Caller, type Earlier, findEarlier } from "./mutations.ts";
import { toOutgoing } from "./outgoing.ts";
import { createReach } from "./reach.ts";
import { findScopeRole, lockScope } from "./scopes.ts";
import type { Row, StoredCollection } from "./stored.ts";

type Found = { context: ClientContext; earlier: Earlier; locked?: Row[] };

/** Runs `work` under the scope's lock, so that it knows of every copy of these mutations that came before. */
export async function inTurn<Result>(
  platform: Platform,
  caller: Caller,
  mutations: [Mutation, ...Mutation[]],
  work: (found: Found) => Promise<Result>,
): Promise<Result> {
  const { db } = platform;
  const { scopeId, userId } = caller;
  const [first, ...others] = mutations.flatMap(({ steps }) => steps);
  const { collection } = mutations[0].steps[0].writer.stored;
  const ids = mutations.flatMap(({ mutationId }) => mutationId ?? []);
  const hasOneRow = first && others.length === 0 && first.type !== "create";

  /** All in one round trip. */
  async function lockAndRead(tx: Transaction): Promise<Found> {
    const reach = createReach(platform, tx, caller);
    const [members, [earlier, locked]] = await tx.lockThenRead(
      () => lockScope(platform, tx, collection, scopeId, userId),
      () =>
        Promise.all([
          findEarlier(tx, caller, ids),
          hasOneRow ? first.writer.lockRows(tx, scopeId, [first.id], userId) : undefined,
          hasOneRow && reach.lookUp(first.writer.stored, [first.id]),
        ]),
    );
    return { context: { ...caller, tx, members, reach }, earlier, locked };
  }

  // An outsider does not stand in the scope's line.
  const isOutsider = db.isBusy(scopeId) && !(await findScopeRole(platform, db, collection, scopeId, userId));
  return db.readThenWrite(lockAndRead, (_, found) => work(found), { turn: isOutsider ? undefined : scopeId });
}

/** The change may have taken the row out of its author's sight. That is asked together with the commit. */
function fillAnswer(
  platform: Platform,
  context: ClientContext,
  stored: StoredCollection,
  answer: Outcome,
  row: Row,
): void {
  const { tx, scopeId, userId, members } = context;
  const role = members.get(userId);
  function fill(readerIds?: string[]): void {
    answer.row = role && toOutgoing(platform.log, stored, { row, readerIds }, { userId, role });
  }
  if (!hidesRows(stored.collection)) fill();
  else
    tx.withCommit(async () =>
      fill((await findReaders(platform, tx, stored, { scopeId, userId, ids: [row.id] })).get(row.id)),
    );
}

/**
 * Makes a client's changes, all or none, unless an earlier copy of its request has settled them. The outcome of a lone
 * change has its row, as its author may read it.
 */
export async function writeOnce(
  platform: Platform,
  caller: Caller,
  mutation: Mutation,
  isOneByOne = false,
): Promise<Outcome[]> {
  const { steps, mutationId, attempt } = mutation;
  let isMember = false;

  /** Looks before the role is checked, so that a change which was stored is never refused. */
  function unlessStored<Result>(work: (found: Found) => Promise<Result>): Promise<Result | Outcome[]> {
    return inTurn(platform, caller, [mutation], async (found) => {
      isMember = found.context.members.get(caller.userId) !== undefined;
      const stored = findStored(found.earlier, mutation);
      if (!stored) return work(found);
      const { rowId: id, version } = stored;
      if (steps.length > 1) return steps.map(({ id }) => ({ id, version }));
      return [{ id, version, row: await readRow(platform, found.context, { ...steps[0], id }) }];
    });
  }

  try {
    return await unlessStored(async ({ context, earlier, locked }) => {
      const refusal = await findRefusal(platform, context, earlier, mutation);
      if (refusal) throw refusal;
      const outcomes = await applyMutations({ ...context, isOneByOne }, [mutation], locked);
      return outcomes.map(({ id, version, row }) => {
        const answer: Outcome = { id, version };
        if (row && steps.length === 1) fillAnswer(platform, context, steps[0].writer.stored, answer, row);
        return answer;
      });
    });
  } catch (error) {
    // A statement for many rows failed, and does not say for which.
    const isUnplaced = steps.length > 1 && !blamedFor(error) && !isDatabaseUnavailable(error);
    if (isUnplaced && isMember && !isOneByOne) return writeOnce(platform, caller, mutation, true);

    const refusal = await toRefusal(platform.db, mutation, error);
    if (!refusal || !mutationId || !attempt || !isMember) throw refusal ?? error;
    const storedMeanwhile = await unlessStored(({ context }) =>
      rememberRefusal(platform, context, mutation, refusal),
    );
    if (storedMeanwhile) return storedMeanwhile;
    throw refusal;
  }
}
