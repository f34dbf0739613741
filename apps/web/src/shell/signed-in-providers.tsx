import { MultiProvider } from "@repo/provider";
import type { ReactNode } from "react";
import { features } from "../features/index.ts";
import { PresenceStore } from "../features/people/presence-store.ts";
import { ProfilesStore } from "../features/people/profiles-store.ts";
import { ConnectionStore } from "../state/connection-store.ts";
import { Features } from "./feature.ts";

const providers = [
  ProfilesStore.Provider,
  PresenceStore.Provider,
  ...features.flatMap((feature) => feature.providers ?? []),
];

/** The stores of one signed-in user. Signing out disposes of them all. */
export function SignedInProviders({ children }: { children: ReactNode }): ReactNode {
  return (
    <Features.Provider value={features}>
      <ConnectionStore.Provider isEager>
        <MultiProvider providers={providers}>{children}</MultiProvider>
      </ConnectionStore.Provider>
    </Features.Provider>
  );
}
