import { once } from "node:events";
import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import { limits } from "@repo/models";
import pLimit from "p-limit";
import sharp, { type ResizeOptions, type Sharp } from "sharp";
import { invalidField } from "./app-error.ts";

export type Image = { path: string; mimeType: string; size: number; width: number; height: number };

/** The types that are decoded at all, each with one that every browser shows. SVG can hold scripts. */
const webFormats: Record<string, "jpeg" | "png" | "webp" | "gif"> = {
  "image/jpeg": "jpeg",
  "image/png": "png",
  "image/apng": "png",
  "image/webp": "webp",
  "image/gif": "gif",
  "image/avif": "webp",
  "image/tiff": "jpeg",
  "image/heic": "jpeg",
  "image/heif": "jpeg",
};

// Its cache would keep uploads open after they are deleted.
sharp.cache(false);

// Decoding HEIC holds the whole picture in memory, so the process does one at a time.
const inTurn = pLimit(1);

const open = (path: string, animated = false): Sharp =>
  sharp(path, { animated, autoOrient: true, failOn: "error", limitInputPixels: limits.imagePixels });

/**
 * Makes a picture fit to show: upright, in a format that any browser reads, and without metadata such as
 * where it was taken. New files are written beside `path`. Resolves to `undefined` for what is no picture.
 */
export async function cleanImage(path: string, mimeType: string): Promise<Image | undefined> {
  const format = webFormats[mimeType];
  if (!format) return undefined;
  const header = await sharp(path, { limitInputPixels: false })
    .metadata()
    .catch(() => undefined);
  if (!header) return undefined;

  const hasMetadata = Boolean(header.exif || header.xmp || header.iptc || header.comments?.length);
  try {
    const source = /heic|heif/.test(mimeType) ? await convertHeic(path) : path;
    const target = hasMetadata || header.format !== format ? `${path}.clean` : source;
    if (target !== source) {
      const isAnimated = (header.delay?.length ?? 0) > 1;
      // In a PNG, a quality would mean a reduced palette.
      const options = format === "png" ? {} : { quality: 90 };
      await open(source, isAnimated).keepIccProfile().toFormat(format, options).toFile(target);
    }
    const { width, height } = await open(target).metadata();
    return { path: target, mimeType: `image/${format}`, size: (await stat(target)).size, width, height };
  } catch {
    if (!hasMetadata) return undefined;
    // Passing it on as a plain file would give its location away.
    const limit = `${limits.imagePixels / 1e6} megapixels`;
    throw invalidField("file", `This picture is damaged or over ${limit}. Save a smaller copy, or zip it.`);
  }
}

/** Writes a smaller WebP copy beside the image. Resolves to `undefined` if its pixels cannot be read. */
export async function shrinkImage(image: Image, size: ResizeOptions): Promise<string | undefined> {
  const target = `${image.path}.small`;
  const written = await open(image.path)
    .resize(size)
    .webp()
    .toFile(target)
    .catch(() => undefined);
  return written && target;
}

// sharp cannot decode HEIC, and the decoder that can would block the event loop for seconds.
async function convertHeic(source: string): Promise<string> {
  // The header alone is readable, and reading it enforces the limit on pixels.
  await open(source).metadata();
  const target = `${source}.jpeg`;
  const script = new URL(`./heic-worker${extname(import.meta.filename)}`, import.meta.url);
  await inTurn(() => once(new Worker(script, { workerData: { source, target } }), "exit"));
  return target;
}
