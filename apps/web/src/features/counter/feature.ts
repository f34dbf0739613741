import { Gauge } from "lucide-react";
import type { Feature } from "#kit";
import { CounterStore } from "./counter-store.ts";

export const counterFeature: Feature = {
  navigation: [{ href: "/counter", label: "Counter", icon: Gauge }],
  providers: [CounterStore.Provider],
};
