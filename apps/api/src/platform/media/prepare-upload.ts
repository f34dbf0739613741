import { randomUUID } from "node:crypto";
import { stat } from "node:fs/promises";
import type { ResizeOptions } from "sharp";
import type { Upload } from "../storage/files.ts";
import { detectMimeType } from "./detect-type.ts";
import { cleanFile, shrinkImage } from "./images.ts";

export type PreparedFile = {
  /** A new one, to store it under. */
  id: string;
  name: string;
  /** How a browser can show it. Only an `image` has a thumbnail, a width and a height. */
  type: "image" | "video" | "audio" | "file";
  mimeType: string;
  size: number;
  width: number | null;
  height: number | null;
};

export type PreparedUpload = { file: PreparedFile; path: string; thumbnailPath?: string };

/** Finds out what an upload is. A picture is cleaned and gets a thumbnail; one that cannot be read is a file. */
export async function prepareUpload(upload: Upload): Promise<PreparedUpload> {
  const id = randomUUID();
  const mimeType = await detectMimeType(upload.path);
  const { path, image } = await cleanFile(upload.path, mimeType);
  const name = image ? matchExtension(upload.name, mimeType, image.mimeType) : upload.name;
  const thumbnailPath = image && (await shrinkImage(image, thumbnailSize(image.mimeType)));
  if (!image || !thumbnailPath) {
    const { size } = await stat(path);
    const type = playableType(mimeType);
    return {
      file: { id, name, type, mimeType: image?.mimeType ?? mimeType, size, width: null, height: null },
      path,
    };
  }

  const { size, width, height } = image;
  return {
    file: { id, name, type: "image", mimeType: image.mimeType, size, width, height },
    path,
    thumbnailPath,
  };
}

/** Where browsers cannot show the picture itself, its thumbnail is also what they enlarge. */
function thumbnailSize(mimeType: string): ResizeOptions {
  const side = /tiff|hei[cf]/.test(mimeType) ? 2048 : 640;
  return { width: side, height: side, fit: "inside", withoutEnlargement: true };
}

/** A picture that was converted should not be saved under its old extension. */
function matchExtension(name: string, sentType: string, storedType: string): string {
  if (sentType === storedType) return name;
  return name.replace(/\.(hei[cf]|hif|tiff?)$/i, storedType.replace("image/", "."));
}

function playableType(mimeType: string): PreparedFile["type"] {
  if (mimeType.startsWith("video/")) return "video";
  return mimeType.startsWith("audio/") ? "audio" : "file";
}
