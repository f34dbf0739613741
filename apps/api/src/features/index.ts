import type { AppContract } from "@repo/models";
import type { Platform } from "#kit";
import { collectionChangesFeature } from "../collections/changes-feature.ts";
import { collectionFilesFeature } from "../collections/files/feature.ts";
import { collectionHeadsFeature } from "../collections/heads-feature.ts";
import type { Features } from "../handlers.ts";
import { authFeature } from "./auth/index.ts";
import { boardCommentsFeature } from "./board-comments/index.ts";
import { boardProjectsFeature } from "./board-projects/index.ts";
import { boardTasksFeature } from "./board-tasks/index.ts";
import { chatFeature } from "./chat/index.ts";
import { counterFeature } from "./counter/index.ts";
import { integrationsFeature, withApiKeys } from "./integrations/index.ts";
import { operatorFeature } from "./operator/index.ts";
import { peopleDirectoryFeature } from "./people-directory/index.ts";
import { teamsFeature } from "./teams/index.ts";
import { usersFeature } from "./users/index.ts";

/** A route or event of the contract that no feature here handles is a compile error. */
export function createFeatures(platform: Platform): Features<AppContract> {
  const { users, handlers: usersHandlers } = usersFeature(platform);
  const { authenticator, handlers: authHandlers } = authFeature(platform, users);
  peopleDirectoryFeature(platform, users);

  return {
    authenticator,
    withApiKeys: withApiKeys(platform),
    handlers: {
      ...usersHandlers,
      ...authHandlers,
      ...teamsFeature(platform, users),
      ...operatorFeature(platform),
      ...collectionHeadsFeature(platform),
      ...collectionChangesFeature(platform),
      ...collectionFilesFeature(platform),
      ...integrationsFeature(platform),
      ...counterFeature(platform),
      ...chatFeature(platform, users),
      ...boardProjectsFeature(platform),
      ...boardTasksFeature(platform),
      ...boardCommentsFeature(platform),
    },
  };
}
