import { roleTo } from "@repo/models";
import { Plug } from "lucide-react";
import { type Feature, msg } from "#kit";

export const integrationsFeature: Feature = {
  navigation: [{ href: "/integrations", label: msg("Integrations"), icon: Plug, role: roleTo.manage }],
};
