import { AppError, type Platform, type Transaction } from "#kit";
import { deleteTeam, insertMember } from "./repository.ts";
import type { MemberRow } from "./tables.ts";

/** The one way into a team, so that none skips the hooks. The caller has locked the team, or has just made it. */
export async function addMember(
  { teams }: Platform,
  tx: Transaction,
  { teamId, userId, role }: Omit<MemberRow, "joinedAt">,
): Promise<void> {
  await insertMember(tx, { teamId, userId, role });
  await teams.runJoinHooks(tx, teamId, userId, role).catch((error: unknown) => {
    throw error instanceof AppError && isMisleading(error) ? new AppError("FORBIDDEN", error.phrase) : error;
  });
}

/** Clients would take it for a dead invite, or for a mistake in the sign-up form, and not show its reason. */
const isMisleading = ({ code, details }: AppError): boolean =>
  code === "NOT_FOUND" || code === "VALIDATION_FAILED" || details.fields !== undefined;

/** The one way to delete a team, likewise. The caller has locked it. */
export async function dissolveTeam({ teams }: Platform, tx: Transaction, teamId: string): Promise<void> {
  await teams.runDeleteHooks(tx, teamId);
  await deleteTeam(tx, teamId);
}
