import { hasRole, TeamRole } from "@repo/models";
import { Crown, Eye, type LucideIcon, Pencil, ShieldCheck } from "lucide-react";

export const roleLooks: Record<TeamRole, { label: string; icon: LucideIcon; hint: string }> = {
  owner: { label: "Owner", icon: Crown, hint: "Owners can do everything, and delete the team." },
  admin: { label: "Admin", icon: ShieldCheck, hint: "Admins also invite and manage members." },
  member: { label: "Member", icon: Pencil, hint: "Members can read and make changes." },
  viewer: { label: "Viewer", icon: Eye, hint: "Viewers can read, but not change anything." },
};

export function rolesUpTo(role: TeamRole): TeamRole[] {
  return TeamRole.options.filter((other) => hasRole(role, other));
}
