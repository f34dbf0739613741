import type { TestUser } from "@repo/api/testing";
import type { CollectionCache, OutboxStorage, QueuedChange, UploadStorage } from "@repo/client/collections";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import type { FaultyNetwork } from "../model/faulty-network.ts";

/** What a browser keeps in IndexedDB. */
export type Databases = { cache: CollectionCache; uploadStorage?: UploadStorage };

/** One user's browser: what its tabs share. */
export type Device = Databases & {
  user: TestUser;
  storage: OutboxStorage;
  isOffline: boolean;
  /** Those of its open tabs. */
  windows: Set<EventTarget>;
  /** Every change that was made here, in order, by its mutation's id. */
  made: Map<string, QueuedChange>;
  /** The mutations that were handed back at some time, whatever became of them afterwards. */
  onceRefused: Set<string>;
  /** Whether a change was ever stuck here, and so may have been passed by those of other scopes. */
  wasStuck: boolean;
  /** The body of each answer, and each event as JSON, with the time at which it came. */
  received: { json: string; at: number }[];
  /** The changes that the storage holds now. */
  queued(): QueuedChange[];
};

export function createDevice(user: TestUser, network: FaultyNetwork, databases: Databases): Device {
  const items = new Map<string, string>();
  const storage = createMemoryStorage(items);
  const { setItem, removeItem } = storage;

  /** The word may be late, but is never lost. */
  function tellTabs(): void {
    for (const window of device.windows) {
      const tell = (): void => void setImmediate(() => window.dispatchEvent(new Event("storage")));
      network.carry(tell, tell);
    }
  }

  storage.setItem = (key, text) => {
    const change: QueuedChange = JSON.parse(text);
    device.made.set(change.mutationId, change);
    if (change.failure) device.onceRefused.add(change.mutationId);
    if (change.stuckSince) device.wasStuck = true;
    setItem(key, text);
    tellTabs();
  };
  storage.removeItem = (key) => {
    removeItem(key);
    tellTabs();
  };

  const device: Device = {
    user,
    storage,
    ...databases,
    isOffline: false,
    windows: new Set(),
    made: new Map(),
    onceRefused: new Set(),
    wasStuck: false,
    received: [],
    queued: () => [...items.values()].map((text) => JSON.parse(text)),
  };
  return device;
}
