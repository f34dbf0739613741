import { sampleProjects, sampleSteps, sampleTickets } from "@repo/api/testing";
import type { Collections, LiveCollection } from "@repo/client/collections";
import type { Held } from "../tab.ts";

/** All three, of the first team. */
export type Open = Held & {
  projects: LiveCollection<typeof sampleProjects>;
  tickets: LiveCollection<typeof sampleTickets>;
  steps: LiveCollection<typeof sampleSteps>;
};

export function hold(collections: Collections, { teamIds: [teamId = ""] }: { teamIds: string[] }): Open {
  const all = {
    projects: collections.open(sampleProjects, { teamId }),
    tickets: collections.open(sampleTickets, { teamId }),
    steps: collections.open(sampleSteps, { teamId }),
  };
  return {
    ...all,
    closeAll() {
      for (const live of Object.values(all)) live.close();
    },
  };
}
