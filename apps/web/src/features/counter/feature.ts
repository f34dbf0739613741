import { Gauge } from "lucide-react";
import { type Feature, msg } from "#kit";
import { CounterStore } from "./counter-store.ts";

export const counterFeature: Feature = {
  navigation: [{ href: "/counter", label: msg("Counter"), icon: Gauge }],
  providers: [CounterStore.Provider],
};
