import { randomUUID } from "node:crypto";
import { fullPath, usersContract } from "@repo/models";
import {
  type Config,
  cleanImage,
  detectMimeType,
  invalidField,
  type StoredFile,
  shrinkImage,
  type Upload,
} from "#kit";
import type { Storage } from "../../platform/storage/index.ts";

const path = fullPath(usersContract.routes.downloadAvatar);

export const avatarKey = (avatarId: string): string => `avatars/${avatarId}`;

export const avatarUrl = (config: Config, avatarId: string): string =>
  config.API_URL + path.replace(":id", avatarId);

/** Stores a square copy of the picture, and resolves to its id. */
export async function storeAvatar(storage: Storage, upload: Upload): Promise<string> {
  const image = await cleanImage(upload.path, await detectMimeType(upload.path));
  const square = image && (await shrinkImage(image, { width: 256, height: 256, fit: "cover" }));
  if (!square) throw invalidField("file", "Choose a JPEG, PNG, WebP, GIF or HEIC picture");

  const avatarId = randomUUID();
  await storage.save(avatarKey(avatarId), square);
  return avatarId;
}

export const locateAvatar = (avatarId: string): StoredFile => ({
  key: avatarKey(avatarId),
  mimeType: "image/webp",
  cacheControl: "private, max-age=31536000, immutable",
  isInline: true,
});
