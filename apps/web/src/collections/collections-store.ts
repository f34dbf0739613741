import {
  type Collections,
  createCollections,
  type Problem,
  type QueuedChange,
  type Upload,
} from "@repo/client/collections";
import { msg, type Phrase } from "@repo/models/language";
import { defineStore } from "@repo/provider";
import { ApiClient, ApiUrl } from "../state/api-client.ts";
import { browserStorage } from "../state/browser-storage.ts";
import { deviceCache } from "../state/device-cache.ts";
import { Me } from "../state/me.ts";
import { UnsentStore } from "../state/unsent-store.ts";
import { uploadStorage } from "../state/upload-storage.ts";
import { createFileActions, type FileActions } from "./files/file-actions.ts";
import { Surroundings } from "./surroundings.ts";

type CollectionsState = Omit<Collections, "queue" | "problems" | "uploads"> & {
  queue: QueuedChange[];
  problems: Problem[];
  uploads: Upload[];
  files: FileActions;
  /** Whether a change to this row still waits to be sent. */
  isQueued(rowId: string): boolean;
};

const countChanges = (count: number): Phrase =>
  msg("{count, plural, one {# change} other {# changes}}", { count });

const countFiles = (count: number): Phrase => msg("{count, plural, one {# file} other {# files}}", { count });

/** What all collections share. It runs on every page, so that queued changes are sent from whichever is open. */
export const CollectionsStore = defineStore<CollectionsState>(
  "CollectionsStore",
  ({ set, read, observe, effect }) => {
    const { check } = read(read(Surroundings).session);
    const unsent = read(UnsentStore);
    const client = read(ApiClient);
    const collections = createCollections({
      client,
      userId: read(Me).id,
      storage: browserStorage(),
      cache: deviceCache,
      uploadStorage,
    });

    function track(
      describe: (count: number) => Phrase,
      list: () => { failure: unknown }[],
      isKept: () => boolean,
    ): () => void {
      const countWaiting = (): number => list().filter(({ failure }) => !failure).length;
      return unsent.track({ describe, count: () => list().length, countWaiting, isKept });
    }
    const listFiles = (): Upload[] => collections.uploads.entries.get().filter(({ isDone }) => !isDone);

    effect(() => track(countChanges, collections.queue.get, collections.isKept));
    effect(() => track(countFiles, listFiles, collections.uploads.isKept));
    effect(() => collections.onUnauthorized(check));
    effect(() => {
      collections.start();
      return collections.stop;
    });

    return {
      ...collections,
      queue: observe(collections.queue, (queue) => set({ queue })),
      problems: observe(collections.problems, (problems) => set({ problems })),
      uploads: observe(collections.uploads.entries, (uploads) => set({ uploads })),
      files: createFileActions(collections, client, read(ApiUrl)),
      isQueued: (id) => collections.queue.get().some(({ rowId, failure }) => rowId === id && !failure),
    };
  },
);
