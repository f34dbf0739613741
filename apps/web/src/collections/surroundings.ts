import type { Team, TeamMember } from "@repo/models";
import { defineValue, type Key, type Readable } from "@repo/provider";
import type { LoadStatus } from "../state/loading.ts";

/** The stores that collections follow. Features own them, so the layout hands them in. */
export const Surroundings = defineValue<{
  session: Key<{ check(): Promise<void> }>;
  teams: Readable<{ status: LoadStatus; current: Team | undefined; teams: Team[]; select(id: string): void }>;
  /** Those of the current team. */
  members: Readable<{ status: LoadStatus; items: TeamMember[] }>;
}>("Surroundings");
