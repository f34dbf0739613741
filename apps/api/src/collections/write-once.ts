import { errorStatus, hasRole, type TeamRole } from "@repo/models";
import { AppError } from "../core/app-error.ts";
import type { Transaction } from "../db/database.ts";
import { type Members, requireRole } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";
import { type Earlier, findEarlier, insertMutation, type MutationKey, saveRefusal } from "./mutations.ts";
import { mutationIdTaken } from "./refusals.ts";
import { findScopeRole, lockScope } from "./scopes.ts";
import type { Row, StoredCollection } from "./stored.ts";
import type { LockedContext, Outcome, Writer } from "./write.ts";

export type WriteRequest = {
  scopeId: string;
  userId: string;
  /** `create`, `update`, `delete`, or the name of a named change. */
  kind: string;
  needed: TeamRole;
  mutationId?: string;
  attempt?: number;
  /** The row to change, if there is one yet. */
  rowId?: string;
  change(context: LockedContext, row: Row | undefined): Promise<Outcome>;
};

type Found = Earlier & { members: Members; row?: Row };

const isFinal = (error: unknown): error is AppError =>
  error instanceof AppError && error.code !== "RATE_LIMITED" && errorStatus[error.code] < 500;

/** Makes a client's change, unless an earlier copy of its request has settled it. */
export async function writeOnce(
  platform: Platform,
  { collection, tableName }: StoredCollection,
  writer: Writer,
  { scopeId, userId, kind, needed, mutationId, attempt, rowId, change }: WriteRequest,
): Promise<Outcome> {
  const { db } = platform;
  const key: MutationKey | undefined = mutationId
    ? { id: mutationId, userId, scopeId, collection: tableName }
    : undefined;

  // An outsider does not stand in the scope's line either.
  const isOutsider = db.isBusy(scopeId) && !(await findScopeRole(platform, db, collection, scopeId, userId));
  const turn = isOutsider ? undefined : scopeId;
  let isMember = false;

  /** One round trip, but the rest runs after the scope's lock, so it sees every copy that came before. */
  async function lockAndRead(tx: Transaction): Promise<Found> {
    const [members, [earlier, row]] = await tx.lockThenRead(
      () => lockScope(platform, tx, collection, scopeId, userId),
      () =>
        Promise.all([
          key && findEarlier(tx, key, attempt),
          rowId ? writer.lockRow(tx, scopeId, rowId, userId) : undefined,
        ]),
    );
    isMember = members.has(userId);
    return { ...earlier, members, row };
  }

  /** Looks before the role is checked, so that a change which was stored is never refused. */
  function unlessStored<Result>(
    work: (tx: Transaction, found: Found) => Promise<Result>,
  ): Promise<Result | Outcome> {
    async function answer(tx: Transaction, found: Found): Promise<Result | Outcome> {
      const { members, stored } = found;
      if (!stored) return work(tx, found);
      if (stored.kind !== kind) throw mutationIdTaken();

      const mayRead = hasRole(members.get(userId), collection.roles.read);
      const row = mayRead ? await writer.lockRow(tx, scopeId, stored.rowId) : undefined;
      return { id: stored.rowId, version: stored.version, row };
    }
    return db.readThenWrite(lockAndRead, answer, { turn });
  }

  try {
    return await unlessStored(async (tx, { members, refusal, row }) => {
      if (refusal) throw refusal;
      requireRole(members.get(userId), needed);
      const written = await change({ tx, scopeId, userId, members, mutationId }, row);
      if (key)
        tx.withCommit(() => insertMutation(tx, key, { kind, rowId: written.id, version: written.version }));
      return written;
    });
  } catch (error) {
    // Nothing is stored for an outsider, who could otherwise fill the table.
    if (!key || !attempt || !isFinal(error) || !isMember) throw error;
    // Otherwise a copy that comes late, once the reason has gone, would store a change that was handed back.
    const storedMeanwhile = await unlessStored((tx) =>
      saveRefusal(tx, key, attempt, error).then(() => undefined),
    );
    if (storedMeanwhile) return storedMeanwhile;
    throw error;
  }
}
