import { createIndexedDbUploads } from "@repo/client/indexed-db";

/** The files that wait for their upload. Like unsent changes, and unlike the cache, they outlive a session. */
export const uploadStorage = createIndexedDbUploads();

export function forgetUploads(userId: string): void {
  // Where the browser forbids the storage, it holds nothing.
  uploadStorage.forget(userId).catch(() => {});
}
