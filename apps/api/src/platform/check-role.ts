import { Id, type TeamRole } from "@repo/models";
import type { Platform } from "../platform.ts";
import { requireRole } from "./team-access.ts";

/** `needed` is the `role` of a route or event. */
type Call = { needed: TeamRole | undefined; userId: string | undefined; teamId: unknown };

/** Throws unless the caller has the role that is needed, and resolves to their own. */
export async function checkRole(
  { db, teams }: Platform,
  { needed, userId, teamId }: Call,
): Promise<TeamRole | undefined> {
  if (!needed) return undefined;
  const id = Id.safeParse(teamId).data;
  return requireRole(id && userId ? await teams.findRole(db, id, userId) : undefined, needed);
}

/** Whoever may not call at all is told that, and not what is wrong with the rest of their input. */
export async function refuseInput(platform: Platform, call: Call, error: unknown): Promise<never> {
  if (Id.safeParse(call.teamId).success) await checkRole(platform, call);
  throw error;
}
