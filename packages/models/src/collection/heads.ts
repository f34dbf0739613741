import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Id } from "../fields.ts";
import { pageOf } from "../page.ts";
import { collectionLimits } from "./limits.ts";
import { inTeam } from "./scope-routes.ts";
import { AsUserId, Epoch, Version } from "./wire.ts";

export const CollectionHead = z
  .object({ collection: z.string(), scopeId: Id, version: Version, epoch: Epoch })
  .meta({ id: "CollectionHead" });
export type CollectionHead = z.infer<typeof CollectionHead>;

export const collectionHeadsContract = defineContract({
  routes: {
    listCollectionHeads: {
      method: "get",
      path: "/collection-heads",
      summary: "Read the version of each collection that I may read in these scopes",
      query: z.object({
        scopeIds: z.array(Id).max(collectionLimits.scopeIds).describe("Ids of teams, and my own"),
        asUserId: AsUserId,
      }),
      response: pageOf(CollectionHead),
    },
    // For an API key, which can call only what belongs to a team.
    listTeamCollectionHeads: inTeam({
      method: "get",
      path: "/collection-heads",
      summary: "Read the version of each collection that I may read in this team",
      response: pageOf(CollectionHead),
    }),
  },
});
