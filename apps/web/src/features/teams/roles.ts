import { hasRole, highestRole, roleTo, TeamRole, teamRoles } from "@repo/models";
import { Crown, Eye, type LucideIcon, Pencil, ShieldCheck } from "lucide-react";

type Look = { label: string; icon: LucideIcon; hint: string };

function iconOf(role: TeamRole): LucideIcon {
  if (role === highestRole) return Crown;
  if (hasRole(role, roleTo.manage)) return ShieldCheck;
  return hasRole(role, roleTo.write) ? Pencil : Eye;
}

// `Object.fromEntries` forgets which keys there are.
export const roleLooks = Object.fromEntries(
  TeamRole.options.map((role) => [role, { ...teamRoles[role], icon: iconOf(role) }]),
) as Record<TeamRole, Look>;

export function rolesUpTo(role: TeamRole): TeamRole[] {
  return TeamRole.options.filter((other) => hasRole(role, other));
}
