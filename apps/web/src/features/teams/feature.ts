import { highestRole, roleName } from "@repo/models";
import { Building2 } from "lucide-react";
import type { Feature } from "#kit";

export const teamsFeature: Feature = {
  navigation: [{ href: "/team", label: "Team", icon: Building2 }],
  accountDeletionNote: `You leave your teams, and the invites that you made stop working. Where you are the only ${roleName(highestRole)}, the highest-ranking member takes over; a team with nobody else is deleted, with all that is in it.`,
};
