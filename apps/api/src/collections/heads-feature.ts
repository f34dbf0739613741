import type { CollectionHead, collectionHeadsContract, Page } from "@repo/models";
import type { Handlers } from "../handlers.ts";
import { inBursts } from "../http/in-bursts.ts";
import type { Platform } from "../platform.ts";
import { listHeads } from "./heads.ts";
import { pruneCollections } from "./prune.ts";
import { requireSameUser } from "./scopes.ts";

/** What all collections share: the routes that check their heads, and the pruning of their logs. */
export function collectionHeadsFeature({
  db,
  collections,
  jobs,
}: Platform): Handlers<typeof collectionHeadsContract> {
  jobs.schedule("prune-collections", "25 * * * *", () => pruneCollections(db));

  async function list(userId: string, scopeIds: string[]): Promise<Page<CollectionHead>> {
    return { items: await listHeads(db, [...collections.values()], userId, scopeIds), nextCursor: null };
  }

  return {
    listCollectionHeads: {
      middleware: [inBursts()],
      handle({ scopeIds, asUserId }, { userId }) {
        requireSameUser(userId, asUserId);
        return list(userId, scopeIds);
      },
    },
    listTeamCollectionHeads: ({ teamId }, { userId }) => list(userId, [teamId]),
  };
}
