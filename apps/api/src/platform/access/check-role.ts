import { Id, type TeamRole } from "@repo/models";
import { noteInput } from "../../core/activity.ts";
import type { Queries } from "../../db/database.ts";
import { requireRole, type TeamAccess } from "./team-access.ts";

type Parts = { db: Queries; teams: TeamAccess };

/** `needed` is the `role` of a route or event. */
type Call = { needed: TeamRole | undefined; userId: string | undefined; teamId: unknown };

/** Throws unless the caller has the role that is needed, and resolves to their own. */
export async function checkRole(
  { db, teams }: Parts,
  { needed, userId, teamId }: Call,
): Promise<TeamRole | undefined> {
  if (!needed) return undefined;
  const id = Id.safeParse(teamId).data;
  return requireRole(id && userId ? await teams.findRole(db, id, userId) : undefined, needed);
}

/** Whoever may not call at all is told that, and not what is wrong with the rest of their input. */
export async function refuseInput(parts: Parts, call: Call, error: unknown): Promise<never> {
  noteInput({ teamId: call.teamId });
  if (Id.safeParse(call.teamId).success) await checkRole(parts, call);
  throw error;
}
