import type { PreparedFile, PreparedUpload } from "../media/prepare-upload.ts";
import type { StoredFile } from "./files.ts";
import type { Storage } from "./storage.ts";

/** Where an upload is stored, and its thumbnail if it has one. */
export type UploadKeys = { file: string; thumbnail: string };

// The browser keeps a copy but asks each time, so that a removed member loses it too.
const cacheControl = "private, no-cache";

export async function saveUpload(
  storage: Storage,
  keys: UploadKeys,
  { path, thumbnailPath }: PreparedUpload,
): Promise<void> {
  await storage.save(keys.file, path);
  if (thumbnailPath) await storage.save(keys.thumbnail, thumbnailPath);
}

export async function removeUpload(storage: Storage, keys: UploadKeys): Promise<void> {
  await Promise.all([storage.remove(keys.file), storage.remove(keys.thumbnail)]);
}

/** What the handler of its download returns. */
export function locateUpload(
  keys: UploadKeys,
  { name, mimeType, size, type }: Pick<PreparedFile, "name" | "mimeType" | "size" | "type">,
): StoredFile {
  return { key: keys.file, name, mimeType, size, cacheControl, isInline: type !== "file" };
}

export function locateThumbnail(keys: UploadKeys): StoredFile {
  return { key: keys.thumbnail, mimeType: "image/webp", cacheControl, isInline: true };
}
