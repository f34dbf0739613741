// The only file that names the roles. To rename or add one, see "Name your own roles" in docs/teams.md.
import { z } from "zod";

/** Highest first. Each may do what those after it may. The keys are what the API sends and the database stores. */
export const teamRoles = {
  owner: { label: "Owner", hint: "Owners can do everything, and delete the team." },
  admin: { label: "Admin", hint: "Admins also invite and manage members." },
  member: { label: "Member", hint: "Members can read and make changes." },
  viewer: { label: "Viewer", hint: "Viewers can read, but not change anything." },
};

/** The lowest role that may do each thing. Add what your own features ask for. */
export const roleTo = {
  /** Read a collection that names no roles of its own. */
  read: "viewer",
  /** Change its rows. An invite offers this role at first. */
  write: "member",
  /** Rename the team, invite people, and change or remove members. */
  manage: "admin",
} as const satisfies Record<string, TeamRole>;

// The rest follows from those two.

export type TeamRole = keyof typeof teamRoles;
// `Object.keys` forgets which keys there are.
const ranking = Object.keys(teamRoles) as [TeamRole, ...TeamRole[]];
export const TeamRole = z.enum(ranking).meta({ id: "TeamRole" });

/** Whoever creates a team has it, and a team always has someone with it. */
export const highestRole: TeamRole = ranking[0];

/** Every member has at least this. */
export const lowestRole: TeamRole = ranking.at(-1) ?? highestRole;

/** @example if (hasRole(team.role, roleTo.manage)) showSettings(); */
export function hasRole(role: TeamRole | undefined, needed: TeamRole): boolean {
  const rank = role === undefined ? -1 : ranking.indexOf(role);
  // While a rename is deployed, the database may hold a name that is not listed here. That one may do nothing.
  return rank >= 0 && rank <= ranking.indexOf(needed);
}

/** The label as it is written inside a sentence: "field technician", but "IT manager". */
export function roleName(role: TeamRole): string {
  const label = teamRoles[role]?.label ?? role;
  return label.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
}

/** With its article: "an editor". */
export function aRole(role: TeamRole): string {
  return `${/^([aeio]|u(?!s|ni))/i.test(roleName(role)) ? "an" : "a"} ${roleName(role)}`;
}
