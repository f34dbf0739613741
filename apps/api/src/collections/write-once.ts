import { errorStatus, hasRole, type TeamRole } from "@repo/models";
import type { Transaction } from "../db/database.ts";
import { AppError } from "../platform/app-error.ts";
import { type Members, requireRole } from "../platform/team-access.ts";
import type { Platform } from "../platform.ts";
import { findMutation, findRefusal, insertMutation, type MutationKey, saveRefusal } from "./mutations.ts";
import { mutationIdTaken } from "./refusals.ts";
import { lockScope } from "./scopes.ts";
import type { StoredCollection } from "./stored.ts";
import { findRow, type LockedContext, type Outcome } from "./write.ts";

export type WriteRequest = {
  scopeId: string;
  userId: string;
  /** `create`, `update`, `delete`, or the name of a named change. */
  kind: string;
  needed: TeamRole;
  mutationId?: string;
  attempt?: number;
  change(context: LockedContext): Promise<Outcome>;
};

const isFinal = (error: unknown): error is AppError =>
  error instanceof AppError && error.code !== "RATE_LIMITED" && errorStatus[error.code] < 500;

/** Makes a client's change, unless an earlier copy of its request has settled it. */
export async function writeOnce(
  platform: Platform,
  stored: StoredCollection,
  { scopeId, userId, kind, needed, mutationId, attempt, change }: WriteRequest,
): Promise<Outcome> {
  const { collection, tableName } = stored;
  const key: MutationKey | undefined = mutationId
    ? { id: mutationId, userId, scopeId, collection: tableName }
    : undefined;

  /** Looks before the role is checked, so that a change which was stored is never refused. */
  function unlessStored<Result>(
    work: (tx: Transaction, members: Members) => Promise<Result>,
  ): Promise<Result | Outcome> {
    return platform.db.transaction(async (tx) => {
      const members = await lockScope(platform, tx, collection, scopeId);
      const first = key && (await findMutation(tx, key));
      if (!first) return work(tx, members);
      if (first.kind !== kind) throw mutationIdTaken();

      const mayRead = hasRole(members.get(userId), collection.roles.read);
      const row = mayRead ? await findRow(tx, stored, scopeId, first.rowId) : undefined;
      return { id: first.rowId, version: first.version, row };
    });
  }

  try {
    return await unlessStored(async (tx, members) => {
      const refusal = key && attempt && (await findRefusal(tx, key, attempt));
      if (refusal) throw refusal;
      requireRole(members.get(userId), needed);
      const written = await change({ tx, scopeId, userId, members, mutationId });
      if (key) await insertMutation(tx, key, { kind, rowId: written.id, version: written.version });
      return written;
    });
  } catch (error) {
    if (!key || !attempt || !isFinal(error)) throw error;
    // Otherwise a copy that comes late, once the reason has gone, would store a change that was handed back.
    const storedMeanwhile = await unlessStored((tx) =>
      saveRefusal(tx, key, attempt, error).then(() => undefined),
    );
    if (storedMeanwhile) return storedMeanwhile;
    throw error;
  }
}
