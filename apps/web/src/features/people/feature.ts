import { UsersRound } from "lucide-react";
import type { Feature } from "../../shell/feature.ts";

export const peopleFeature: Feature = {
  navigation: [{ href: "/people", label: "People", icon: UsersRound }],
};
