import { randomUUID } from "node:crypto";
import { contract, defineCollection, Int32, mergeContracts, requiredLine } from "@repo/models";
import type { Mocks } from "@repo/testing";
import { onTestFinished } from "vitest";
import { type Client, type ClientOptions, createClient } from "../client.ts";
import {
  type Collections,
  type CollectionsOptions,
  createCollections,
  type LiveCollection,
} from "./collections.ts";

// For this folder's tests.

export const cards = defineCollection("sample-cards", {
  scope: "team",
  fields: { title: requiredLine(40), size: Int32.default(1) },
  serverFields: { votes: Int32.default(0) },
  namedChanges: { vote: { summary: "", predict: (card) => ({ votes: card.votes + 1 }) } },
});

export const cardsContract = mergeContracts({ contract, cards: cards.contract });

export const [userId, teamId] = [randomUUID(), randomUUID()];

export type Tab = {
  socket: Client<typeof cardsContract>["socket"];
  collections: Collections;
  live: LiveCollection<typeof cards>;
  /** The method and the last part of the path of each request so far. */
  requests: string[];
  /** Each different way in which the rows have shown, as `title:votes`. */
  frames: string[];
  setOffline(isOffline: boolean): void;
};

export type Options = Partial<CollectionsOptions> &
  Pick<ClientOptions, "fetch"> & { contract?: typeof cardsContract; isOffline?: boolean };

/** A started tab with the cards open. Its socket is not connected yet. */
export function openTab(
  mocks: { http: { url: string }; socket: Pick<Mocks["socket"], "transport"> },
  {
    contract = cardsContract,
    isOffline = false,
    fetch = (url, init) => globalThis.fetch(url, init),
    ...options
  }: Options = {},
): Tab {
  const requests: string[] = [];
  const frames: string[] = [];
  const client = createClient({
    url: mocks.http.url,
    contract,
    transport: mocks.socket.transport,
    async fetch(url, init) {
      if (isOffline) throw new TypeError("Offline");
      requests.push(`${init.method} ${new URL(url).pathname.split("/").at(-1)}`);
      return fetch(url, init);
    },
  });
  const collections = createCollections({ client, userId, ...options });
  collections.start();
  const live = collections.open(cards, { teamId });
  live.state.subscribe(({ items }) => {
    const frame = items.map(({ title, votes }) => `${title}:${votes}`).join();
    if (frame !== (frames.at(-1) ?? "")) frames.push(frame);
  });
  onTestFinished(() => {
    collections.stop();
    client.socket.disconnect();
  });

  function setOffline(value: boolean): void {
    isOffline = value;
    if (!isOffline) collections.refresh();
  }
  return { socket: client.socket, collections, live, requests, frames, setOffline };
}
