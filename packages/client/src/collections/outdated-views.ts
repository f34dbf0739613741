import { type CollectionHead, viewTagIn } from "@repo/models";
import { type CollectionCache, ignoreCacheError } from "./cache.ts";
import type { Replicas } from "./replicas.ts";

/**
 * An open collection notices by itself that my role shows me other rows or fields. This clears the cached rows of the
 * closed ones. Call its result with all the heads of some scopes.
 */
export function watchCachedViews(
  cache: CollectionCache | undefined,
  userId: string,
  replicas: Pick<Replicas, "list">,
): (scopeIds: string[], heads: CollectionHead[]) => void {
  let lastSeen = "";

  return (scopeIds, heads) => {
    const tags = new Map(
      heads.map(({ scopeId, collection, epoch }) => [`${scopeId} ${collection}`, viewTagIn(epoch)]),
    );
    const seen = JSON.stringify([scopeIds, ...tags]);
    if (seen === lastSeen) return;
    lastSeen = seen;

    cache
      ?.remove(([ownerId, scopeId, name], held) => {
        if (ownerId !== userId || !scopeIds.includes(scopeId) || !held) return false;
        const isOpen = replicas
          .list()
          .some((replica) => replica.scopeId === scopeId && replica.name === name);
        return !isOpen && tags.get(`${scopeId} ${name}`) !== viewTagIn(held.epoch);
      })
      .catch(ignoreCacheError);
  };
}
