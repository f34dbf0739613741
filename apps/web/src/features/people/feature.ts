import { UsersRound } from "lucide-react";
import { type Feature, msg } from "#kit";

export const peopleFeature: Feature = {
  navigation: [{ href: "/people", label: msg("People"), icon: UsersRound }],
};
