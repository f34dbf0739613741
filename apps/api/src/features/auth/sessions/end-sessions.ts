import type { Platform, Transaction } from "#kit";
import { deleteSessions } from "./repository.ts";

/** Ends a user's sessions and closes their sockets, on every node. Resolves to how many there were. */
export async function endSessions(
  { broadcast }: Platform,
  tx: Transaction,
  userId: string,
  which: { only?: string; except?: string } = {},
): Promise<number> {
  const ids = await deleteSessions(tx, userId, which);
  tx.afterCommit(() => broadcast.closeSessions(ids));
  return ids.length;
}
