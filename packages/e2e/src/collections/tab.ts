import { sampleCards, sampleNotes, sampleOrdersContract, sampleViewsContract } from "@repo/api/testing";
import { type Client, createClient } from "@repo/client";
import { type Collections, createCollections } from "@repo/client/collections";
import { contract, mergeContracts } from "@repo/models";
import { vi } from "vitest";
import type { FaultyNetwork } from "../model/faulty-network.ts";
import type { Device } from "./device.ts";

export const sampleContract = mergeContracts({
  contract,
  cards: sampleCards.contract,
  notes: sampleNotes.contract,
  orders: sampleOrdersContract,
  views: sampleViewsContract,
});

export type Fetch = FaultyNetwork["fetch"];

/** The collections that a tab has open. */
export type Held = { closeAll(): void };

type Page<Open> = Open & {
  socket: Client<typeof sampleContract>["socket"];
  collections: Collections;
  close(): void;
};

export type Tab<Open extends Held> = Page<Open> & {
  device: Device;
  /** Starts afresh, keeping only what the device holds. */
  reload(): void;
};

type Surroundings = { url: string; network: FaultyNetwork; fetch: Fetch };

export function openTab<Open extends Held>(
  device: Device,
  { url, network, fetch }: Surroundings,
  hold: (collections: Collections) => Open,
): Tab<Open> {
  const { user, storage, cache, uploadStorage } = device;

  function load(): Page<Open> {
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
        device.received.push({ json: await response.clone().text(), at: Date.now() });
        return response;
      },
    });
    client.socket.onAny((_, payload) =>
      device.received.push({ json: JSON.stringify(payload), at: Date.now() }),
    );
    const collections = createCollections({ client, userId: user.id, storage, cache, uploadStorage });

    device.windows.add(window);
    inWindow(window, collections.start);
    const held = hold(collections);
    if (!device.isOffline) client.socket.connect();

    return {
      ...held,
      socket: client.socket,
      collections,
      close() {
        device.windows.delete(window);
        held.closeAll();
        inWindow(window, collections.stop);
        client.socket.disconnect();
      },
    };
  }

  const tab: Tab<Open> = {
    ...load(),
    device,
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
