import type { Team } from "@repo/models";
import { defineValue, type Key } from "@repo/provider";
import type { LoadStatus } from "./loading.ts";

export type Teams = {
  status: LoadStatus;
  error: unknown;
  current: Team | undefined;
  /** Rises whenever the teams arrive. */
  revision: number;
  refresh(): void;
};

/** The store that knows the current team. A feature owns it, so the layout hands it in. */
export const TeamSource = defineValue<{ teams: Key<Teams> }>("TeamSource");
