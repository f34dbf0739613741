import type { Feature } from "#kit";
import { boardTasksFeature } from "./board-tasks/feature.ts";
import { chatFeature } from "./chat/feature.ts";
import { counterFeature } from "./counter/feature.ts";
import { integrationsFeature } from "./integrations/feature.ts";
import { peopleFeature } from "./people/feature.ts";
import { teamsFeature } from "./teams/feature.ts";

/** In the order of the navigation. The first is where a signed-in user lands. */
export const features: Feature[] = [
  // One a line, so that a script can add or remove one.
  chatFeature,
  boardTasksFeature,
  peopleFeature,
  teamsFeature,
  counterFeature,
  integrationsFeature,
];
