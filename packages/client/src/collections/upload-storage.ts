/// <reference lib="dom" />

import type { StoredUpload, UploadStorage } from "../sync/upload-queue.ts";
import { openDatabase } from "./open-database.ts";

type Stores = { uploads: { key: [userId: string, id: string]; value: StoredUpload } };

// An array sorts after every string, so this spans all of one user's ids.
const ownedBy = (userId: string): IDBKeyRange => IDBKeyRange.bound([userId], [userId, []]);

/** Not in the cache's database, which is cleared when a session ends. `forget` erases one user's files. */
export function createIndexedDbUploads(
  name = "collection-uploads",
): UploadStorage & { forget(userId: string): Promise<void> } {
  const open = openDatabase<Stores>(name, ["uploads"]);

  return {
    // A tab of a newer release may have written another format.
    list: async (userId) =>
      (await (await open()).getAll("uploads", ownedBy(userId))).filter(({ format }) => format === 1),
    put: async (upload) => void (await (await open()).put("uploads", upload, [upload.userId, upload.id])),
    remove: async (userId, id) => (await open()).delete("uploads", [userId, id]),
    forget: async (userId) => (await open()).delete("uploads", ownedBy(userId)),
  };
}
