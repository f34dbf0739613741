import type { Team } from "@repo/models";
import { defineValue, type Key } from "@repo/provider";

/** The stores that collections follow. Features own them, so the layout hands them in. */
export const Surroundings = defineValue<{
  session: Key<{ check(): Promise<void> }>;
  teams: Key<{ current: Team | undefined }>;
}>("Surroundings");
