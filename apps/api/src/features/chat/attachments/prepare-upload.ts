import { randomUUID } from "node:crypto";
import type { AttachmentType } from "@repo/models";
import type { Upload } from "../../../http/receive-upload.ts";
import { detectMimeType } from "../../../platform/detect-type.ts";
import { cleanImage, shrinkImage } from "../../../platform/images.ts";
import type { AttachedFile } from "../tables.ts";

type Prepared = { file: AttachedFile; path: string; thumbnailPath?: string };

const thumbnailSize = { width: 640, height: 640, fit: "inside", withoutEnlargement: true } as const;

/** Finds out what an upload is. A picture is cleaned and gets a thumbnail; one that cannot be read is a file. */
export async function prepareUpload({ path, name, size }: Upload): Promise<Prepared> {
  const id = randomUUID();
  const mimeType = await detectMimeType(path);
  const image = await cleanImage(path, mimeType);
  const thumbnailPath = image && (await shrinkImage(image, thumbnailSize));
  if (!image || !thumbnailPath) {
    return {
      file: { id, name, type: playableType(mimeType), mimeType, size, width: null, height: null },
      path,
    };
  }

  const { path: cleanPath, ...properties } = image;
  // A picture that was converted should not be saved under its old extension.
  const cleanName = name.replace(/\.(hei[cf]|tiff?|avif)$/i, image.mimeType.replace("image/", "."));
  return { file: { id, name: cleanName, type: "image", ...properties }, path: cleanPath, thumbnailPath };
}

function playableType(mimeType: string): AttachmentType {
  if (mimeType.startsWith("video/")) return "video";
  return mimeType.startsWith("audio/") ? "audio" : "file";
}
