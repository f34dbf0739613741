import { collectionFilesContract, type NewCollectionFile } from "@repo/models";
import type { Scheduler } from "../sync/scheduler.ts";
import {
  createUploadQueue,
  type QueuedUpload,
  type UploadQueue,
  type UploadStorage,
} from "../sync/upload-queue.ts";
import type { Requests } from "./requests.ts";

export type { UploadStorage };

/** `teamId` is missing for a collection whose scope is `user`. */
type Target = { teamId: string | undefined };

export type Upload = QueuedUpload<Target>;

export type Uploads = Omit<UploadQueue<Target>, "add" | "reload" | "sendAll"> & {
  add(teamId: string | undefined, file: Blob & { name?: string }): NewCollectionFile;
};

type Parts = { userId: string; requests: Requests; scheduler: Scheduler; storage: UploadStorage | undefined };

/** The files of a user's rows. They go beside the outbox, and in no order with it. */
export function createUploads({ requests, ...parts }: Parts): Uploads & { sendAll(): void } {
  const queue = createUploadQueue<Target>({
    ...parts,
    upload(file, { teamId, id }, options) {
      const name = teamId ? "uploadCollectionFile" : "uploadOwnCollectionFile";
      const route = collectionFilesContract.routes[name];
      return requests.call(name, route, { teamId, id, file }, { ...options, patience: Infinity });
    },
  });
  return { ...queue, add: (teamId, file) => queue.add({ teamId }, file) };
}
