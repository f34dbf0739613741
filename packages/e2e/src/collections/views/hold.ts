import { sampleProjects, sampleSteps, sampleTickets } from "@repo/api/testing";
import type { Collections, LiveCollection, LiveQuery } from "@repo/client/collections";
import type { RowOf } from "@repo/models";
import type { Held } from "../tab.ts";

type Found<C extends typeof sampleTickets | typeof sampleSteps> = Pick<LiveQuery<RowOf<C>>, "state">;

/** All three, of the first team. */
export type Open = Held & {
  projects: LiveCollection<typeof sampleProjects>;
  tickets: LiveCollection<typeof sampleTickets>;
  steps: LiveCollection<typeof sampleSteps>;
  /** On the device or not. */
  allTickets: Found<typeof sampleTickets>;
  allSteps: Found<typeof sampleSteps>;
};

export function hold(collections: Collections, { teamIds: [teamId = ""] }: { teamIds: string[] }): Open {
  const all = {
    projects: collections.open(sampleProjects, { teamId }),
    tickets: collections.open(sampleTickets, { teamId }),
    steps: collections.open(sampleSteps, { teamId }),
  };
  const queries = { allTickets: all.tickets.query({ sort: "title" }), allSteps: all.steps.query() };
  return {
    ...all,
    ...queries,
    closeAll() {
      for (const live of Object.values({ ...queries, ...all })) live.close();
    },
  };
}
