import { stripGif } from "./gif.ts";
import { stripHeif } from "./heif.ts";
import { stripJpeg } from "./jpeg.ts";
import { stripPng } from "./png.ts";
import type { Stripped } from "./stripped.ts";
import { stripTiff } from "./tiff.ts";
import { stripWebp } from "./webp.ts";

// Not a library: sharp removes metadata only by encoding anew, which loses pixels, pages and frames, and
// ExifTool needs Perl. These copy what draws the picture, and never decode it.
const strippers: Record<string, (file: Buffer) => Stripped> = {
  "image/jpeg": stripJpeg,
  "image/png": stripPng,
  "image/apng": stripPng,
  "image/webp": stripWebp,
  "image/gif": stripGif,
  "image/tiff": stripTiff,
  "image/avif": stripHeif,
  "image/heic": stripHeif,
  "image/heif": stripHeif,
  "image/heic-sequence": stripHeif,
  "image/heif-sequence": stripHeif,
};

/** These are also the only types that are decoded at all. SVG can hold scripts. */
export const canStrip = (mimeType: string): boolean => mimeType in strippers;

/** Leaves `file` as it is. Returns `undefined` if it is too damaged to tell picture from metadata. */
export function stripMetadata(file: Buffer, mimeType: string): Stripped | undefined {
  try {
    return strippers[mimeType]?.(file);
  } catch {
    return undefined;
  }
}
