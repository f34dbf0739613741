import type { collectionHeadsContract } from "@repo/models";
import type { Handlers } from "../handlers.ts";
import { inBursts } from "../http/in-bursts.ts";
import type { Platform } from "../platform.ts";
import { listHeads } from "./heads.ts";
import { pruneCollections } from "./prune.ts";
import { requireSameUser } from "./scopes.ts";

/** What all collections share: the route that checks their heads, and the pruning of their history. */
export function collectionHeadsFeature({
  db,
  collections,
  jobs,
}: Platform): Handlers<typeof collectionHeadsContract> {
  jobs.schedule("prune-collections", "25 * * * *", () => pruneCollections(db));

  return {
    listCollectionHeads: {
      middleware: [inBursts()],
      async handle({ scopeIds, asUserId }, { userId }) {
        requireSameUser(userId, asUserId);
        const items = await listHeads(db, [...collections.values()], userId, scopeIds);
        return { items, nextCursor: null };
      },
    },
  };
}
