import { z } from "zod";

/** Highest first. Each may do what those after it may. */
export const TeamRole = z.enum(["owner", "admin", "member", "viewer"]).meta({ id: "TeamRole" });
export type TeamRole = z.infer<typeof TeamRole>;

/** @example if (hasRole(team.role, "admin")) showSettings(); */
export function hasRole(role: TeamRole | undefined, needed: TeamRole): boolean {
  return role !== undefined && TeamRole.options.indexOf(role) <= TeamRole.options.indexOf(needed);
}
