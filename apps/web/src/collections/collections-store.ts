import { type Collections, createCollections, type QueuedChange } from "@repo/client/collections";
import { defineStore } from "@repo/provider";
import { ApiClient } from "../state/api-client.ts";
import { browserStorage } from "../state/browser-storage.ts";
import { deviceCache } from "../state/device-cache.ts";
import { Me } from "../state/me.ts";
import { UnsentStore } from "../state/unsent-store.ts";
import { Surroundings } from "./surroundings.ts";

type CollectionsState = Omit<Collections, "queue"> & { queue: QueuedChange[] };

/** What all collections share. It runs on every page, so that queued changes are sent from whichever is open. */
export const CollectionsStore = defineStore<CollectionsState>(
  "CollectionsStore",
  ({ set, read, observe, effect }) => {
    const { check } = read(read(Surroundings).session);
    const unsent = read(UnsentStore);
    const collections = createCollections({
      client: read(ApiClient),
      userId: read(Me).id,
      storage: browserStorage(),
      cache: deviceCache,
    });

    effect(() =>
      unsent.track({
        one: "change",
        many: "changes",
        count: () => collections.queue.get().length,
        countWaiting: () => collections.queue.get().filter(({ failure }) => !failure).length,
        isKept: collections.isKept,
      }),
    );
    effect(() => collections.onUnauthorized(check));
    effect(() => {
      collections.start();
      return collections.stop;
    });

    return { ...collections, queue: observe(collections.queue, (queue) => set({ queue })) };
  },
);
