import { UsersRound } from "lucide-react";
import type { Feature } from "#kit";

export const peopleFeature: Feature = {
  navigation: [{ href: "/people", label: "People", icon: UsersRound }],
};
