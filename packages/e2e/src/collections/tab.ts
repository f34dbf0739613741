import { sampleCards, sampleNotes } from "@repo/api/testing";
import { type Client, createClient } from "@repo/client";
import { type Collections, createCollections, type LiveCollection } from "@repo/client/collections";
import { contract, mergeContracts, type RowOf } from "@repo/models";
import { vi } from "vitest";
import type { FaultyNetwork } from "../model/faulty-network.ts";
import type { Device } from "./device.ts";
import { type Ledger, votesIn } from "./ledger.ts";

export const sampleContract = mergeContracts({
  contract,
  cards: sampleCards.contract,
  notes: sampleNotes.contract,
});

export type Cards = LiveCollection<typeof sampleCards>;

export type Fetch = FaultyNetwork["fetch"];

type Page = {
  socket: Client<typeof sampleContract>["socket"];
  collections: Collections;
  /** By team. */
  cards: Map<string, Cards>;
  notes: LiveCollection<typeof sampleNotes>;
  /** Closes one team's cards and opens them again, as going to another page and back does. */
  reopen(teamId: string): void;
  close(): void;
};

/** It has every collection open at once. */
export type Tab = Page & {
  device: Device;
  /** Each moment at which it showed something that was wrong in itself, whatever the server has. */
  glitches: string[];
  /** The votes that went from a card which stayed on show. Only a refusal may do that. */
  withdrawn: string[];
  /** Starts afresh, keeping only what the device holds. */
  reload(): void;
};

type Surroundings = { url: string; network: FaultyNetwork; fetch: Fetch; teamIds: string[]; ledger: Ledger };

export function openTab(device: Device, { url, network, fetch, teamIds, ledger }: Surroundings): Tab {
  const { user, storage, cache } = device;
  const glitches: string[] = [];
  const withdrawn: string[] = [];

  function watch(cards: Cards): Cards {
    let before = new Map<string, RowOf<typeof sampleCards>>();
    cards.state.subscribe(({ items }) => {
      for (const { id, votes, version, createdAt } of items) {
        if (ledger.isInflated(id, votes)) glitches.push("A card showed more votes than were cast");
        const earlier = before.get(id);
        // An id may be used again.
        if (earlier?.createdAt !== createdAt) continue;
        if (version < earlier.version) glitches.push("A card went back in time");
        withdrawn.push(...votesIn(id, earlier.votes).filter((vote) => !votesIn(id, votes).includes(vote)));
      }
      before = new Map(items.map((card) => [card.id, card]));
      if (before.size < items.length) glitches.push("A card showed twice");
    });
    return cards;
  }

  function load(): Page {
    const window = new EventTarget();
    const isCutOff = (): boolean => device.isOffline || !device.windows.has(window);
    const client = createClient({
      url,
      token: user.token,
      contract: sampleContract,
      transport: network.transport,
      async fetch(url, init) {
        const response = !isCutOff() && (await fetch(url, init));
        if (!response || isCutOff()) throw new TypeError("There is no connection");
        return response;
      },
    });
    const collections = createCollections({ client, userId: user.id, storage, cache });
    const open = (teamId: string): Cards => watch(collections.open(sampleCards, { teamId }));

    device.windows.add(window);
    inWindow(window, collections.start);
    const cards = new Map(teamIds.map((teamId) => [teamId, open(teamId)]));
    const notes = collections.open(sampleNotes);
    if (!device.isOffline) client.socket.connect();

    return {
      socket: client.socket,
      collections,
      cards,
      notes,
      reopen(teamId) {
        cards.get(teamId)?.close();
        cards.set(teamId, open(teamId));
      },
      close() {
        device.windows.delete(window);
        for (const live of [...cards.values(), notes]) live.close();
        inWindow(window, collections.stop);
        client.socket.disconnect();
      },
    };
  }

  const tab: Tab = {
    device,
    glitches,
    withdrawn,
    ...load(),
    reload() {
      tab.close();
      Object.assign(tab, load());
    },
  };
  return tab;
}

/** All tabs share this process, so each has its window only while it adds or removes its listeners. */
function inWindow(window: EventTarget, run: () => void): void {
  vi.stubGlobal("window", window);
  run();
  vi.unstubAllGlobals();
}
