import { highestRole, roleName } from "@repo/models";
import { constantMsg } from "@repo/models/language";
import { Building2 } from "lucide-react";
import { type Feature, msg } from "#kit";

export const teamsFeature: Feature = {
  navigation: [{ href: "/team", label: msg("Team"), icon: Building2 }],
  accountDeletionNote: constantMsg(
    "You leave your teams, and the invites that you made stop working. Where you are the only {role}, the highest-ranking member takes over; a team with nobody else is deleted, with all that is in it.",
    { role: (t) => t(roleName(highestRole)) },
  ),
};
