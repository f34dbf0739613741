import { z } from "zod";

/** Highest first. Each may do what those after it may. */
export const TeamRole = z.enum(["owner", "admin", "member", "viewer"]).meta({ id: "TeamRole" });
export type TeamRole = z.infer<typeof TeamRole>;

/** Whoever creates a team has it, and a team always has someone with it. */
export const highestRole = "owner" satisfies TeamRole;

/** Every member has at least this. */
export const lowestRole = "viewer" satisfies TeamRole;

/** The lowest role that may do each thing. */
export const roleTo = {
  /** Read a collection that names no roles of its own. */
  read: "viewer",
  /** Change its rows. */
  write: "member",
  /** Rename the team, invite people, and change or remove members. */
  manage: "admin",
} as const satisfies Record<string, TeamRole>;

/** @example if (hasRole(team.role, "admin")) showSettings(); */
export function hasRole(role: TeamRole | undefined, needed: TeamRole): boolean {
  return role !== undefined && TeamRole.options.indexOf(role) <= TeamRole.options.indexOf(needed);
}
