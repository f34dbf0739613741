import type { Platform, Transaction } from "#kit";
import { deleteTeam, insertMember } from "./repository.ts";
import type { MemberRow } from "./tables.ts";

/** The one way into a team, so that none skips the hooks. The caller has locked the team, or has just made it. */
export async function addMember(
  { teams }: Platform,
  tx: Transaction,
  { teamId, userId, role }: Omit<MemberRow, "joinedAt">,
): Promise<void> {
  await insertMember(tx, { teamId, userId, role });
  await teams.runJoinHooks(tx, teamId, userId, role);
}

/** The one way to delete a team, likewise. The caller has locked it. */
export async function dissolveTeam({ teams }: Platform, tx: Transaction, teamId: string): Promise<void> {
  await teams.runDeleteHooks(tx, teamId);
  await deleteTeam(tx, teamId);
}
