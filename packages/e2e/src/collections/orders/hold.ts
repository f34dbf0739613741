import { sampleItems, sampleOrders, sampleParts, sampleSites } from "@repo/api/testing";
import type { Collections, LiveCollection } from "@repo/client/collections";
import type { CollectionRowBase } from "@repo/models";
import type { Held } from "../tab.ts";
import type { Ledger } from "./ledger.ts";

type Related = {
  sites: LiveCollection<typeof sampleSites>;
  orders: LiveCollection<typeof sampleOrders>;
  items: LiveCollection<typeof sampleItems>;
  parts: LiveCollection<typeof sampleParts>;
};

/** All four, of the first team. One team is enough here, and has its people's changes collide twice as often. */
export type Open = Held & Related;

export function hold(
  collections: Collections,
  { teamIds: [teamId = ""], ledger: { glitches } }: { teamIds: string[]; ledger: Ledger },
): Open {
  const all: Related = {
    sites: collections.open(sampleSites, { teamId }),
    orders: collections.open(sampleOrders, { teamId }),
    items: collections.open(sampleItems, { teamId }),
    parts: collections.open(sampleParts, { teamId }),
  };

  for (const { state } of Object.values(all)) {
    let before = new Map<string, CollectionRowBase>();
    state.subscribe(({ items }) => {
      for (const { id, version, createdAt } of items) {
        const earlier = before.get(id);
        // An id may be used again.
        if (earlier?.createdAt === createdAt && version < earlier.version)
          glitches.push("A row went back in time");
      }
      before = new Map(items.map((row) => [row.id, row]));
      if (before.size < items.length) glitches.push("A row showed twice");
    });
  }

  return {
    ...all,
    closeAll() {
      for (const live of Object.values(all)) live.close();
    },
  };
}
