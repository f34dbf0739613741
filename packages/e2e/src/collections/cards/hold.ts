import { sampleCards, sampleNotes } from "@repo/api/testing";
import type { Collections, LiveCollection } from "@repo/client/collections";
import type { RowOf } from "@repo/models";
import type { Device } from "../device.ts";
import type { Held } from "../tab.ts";
import { type Ledger, votesIn } from "./ledger.ts";

export type Cards = LiveCollection<typeof sampleCards>;

export type Open = Held & {
  /** By team. */
  cards: Map<string, Cards>;
  notes: LiveCollection<typeof sampleNotes>;
  /** Closes one team's cards and opens them again, as going to another page and back does. */
  reopen(teamId: string): void;
};

export function hold(
  collections: Collections,
  { device, teamIds, ledger }: { device: Device; teamIds: string[]; ledger: Ledger },
): Open {
  const { glitches, withdrawn } = ledger;

  function open(teamId: string): Cards {
    const cards = collections.open(sampleCards, { teamId });
    let before = new Map<string, RowOf<typeof sampleCards>>();
    cards.state.subscribe(({ items }) => {
      for (const { id, votes, version, createdAt } of items) {
        if (ledger.isInflated(id, votes)) glitches.push("A card showed more votes than were cast");
        const earlier = before.get(id);
        // An id may be used again.
        if (earlier?.createdAt !== createdAt) continue;
        if (version < earlier.version) glitches.push("A card went back in time");
        const gone = votesIn(id, earlier.votes).filter((vote) => !votesIn(id, votes).includes(vote));
        withdrawn.push(...gone.map((vote) => ({ device, vote })));
      }
      before = new Map(items.map((card) => [card.id, card]));
      if (before.size < items.length) glitches.push("A card showed twice");
    });
    return cards;
  }

  const cards = new Map(teamIds.map((teamId) => [teamId, open(teamId)]));
  const notes = collections.open(sampleNotes);
  return {
    cards,
    notes,
    reopen(teamId) {
      cards.get(teamId)?.close();
      cards.set(teamId, open(teamId));
    },
    closeAll() {
      for (const live of [...cards.values(), notes]) live.close();
    },
  };
}
