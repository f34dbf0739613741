import { copyFile, open as openFile, stat } from "node:fs/promises";
import { limits } from "@repo/models";
import { msg } from "@repo/models/language";
import pLimit from "p-limit";
import type { Metadata, ResizeOptions, Sharp, SharpOptions } from "sharp";
import { type AppError, invalidField } from "../../core/app-error.ts";
import { canStrip } from "../metadata/strip-metadata.ts";
import type { StrippedFile } from "./metadata-worker.ts";
import { runWorker } from "./run-worker.ts";

export type Image = { path: string; mimeType: string; size: number; width: number; height: number };

type TypedFile = Pick<Image, "path" | "mimeType">;

/** `image` is missing for what is no picture, and for one that is too large or cannot be read. */
type CleanFile = { path: string; image?: Image };

// Each holds a whole picture in memory, so the process does few at a time.
const stripInTurn = pLimit(2);
const decodeInTurn = pLimit(1);

const strictly: SharpOptions = { autoOrient: true, failOn: "error", limitInputPixels: limits.imagePixels };

/** sharp is large, so it is loaded with the first picture. */
async function open(path: string, options = strictly): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  // Its cache would keep uploads open after they are deleted.
  sharp.cache(false);
  return sharp(path, options);
}

const inspect = async (path: string): Promise<Metadata> => (await open(path)).metadata();

const isHeic = (mimeType: string): boolean => /heic|heif/.test(mimeType);

/**
 * Removes a picture's metadata, such as where it was taken, and keeps every page and frame. A single picture is
 * turned upright, and if it is HEIC or TIFF converted for browsers; one with more stays what it is. New files
 * are written beside `path`. Resolves to `undefined` for what is no picture.
 */
export async function cleanImage(path: string, mimeType: string): Promise<Image | undefined> {
  const clean = await cleanFile(path, mimeType);
  // The caller would pass the original on as a plain file, and give its location away.
  if (!clean.image && clean.path !== path && (await readHeader(path))) throw unreadable();
  return clean.image;
}

/** Like `cleanImage`, for a caller that keeps any file: a picture that cannot be shown is cleaned too. */
export async function cleanFile(path: string, mimeType: string): Promise<CleanFile> {
  if (!canStrip(mimeType)) return { path };
  const job = { source: path, target: `${path}.clean`, mimeType };
  const stripped = await stripInTurn(() => runWorker<StrippedFile>("metadata-worker", job, 20_000));
  if (!stripped) {
    if (mayHaveMetadata(await readHeader(path))) throw unreadable();
    return { path };
  }

  const image = await toImage(stripped, mimeType).catch(() => undefined);
  return { path: image?.path ?? stripped.path, image };
}

/** Writes a smaller WebP copy of the first page or frame. Resolves to `undefined` if it cannot be read. */
export async function shrinkImage(image: Image, size: ResizeOptions): Promise<string | undefined> {
  const target = `${image.path}.small`;
  try {
    const path = isHeic(image.mimeType) ? (await convertHeic(image.path)).path : await asStill(image);
    await (await open(path)).resize(size).webp().toFile(target);
    return target;
  } catch {
    return undefined;
  }
}

async function toImage({ path, holdsMore }: StrippedFile, mimeType: string): Promise<Image> {
  // Reading the header enforces the limit on pixels.
  const header = await inspect(await asStill({ path, mimeType }));
  const isSingle = !holdsMore && (header.pages ?? 1) === 1;
  const converted = isSingle ? await convertForBrowsers({ path, mimeType }, header) : undefined;
  const file = converted ?? { path, mimeType: mimeType.replace("apng", "png") };
  const { width, height } = (converted ? await inspect(converted.path) : header).autoOrient;
  return { ...file, size: (await stat(file.path)).size, width, height };
}

/** Resolves to `undefined` if browsers show the picture as it is, or if it would lose depth or colours. */
async function convertForBrowsers(
  { path, mimeType }: TypedFile,
  header: Metadata,
): Promise<TypedFile | undefined> {
  const { format, space, depth, channels, hasAlpha, orientation = 1 } = header;
  if (isHeic(mimeType)) return depth === "uchar" ? convertHeic(path) : undefined;

  const colours = { srgb: 3, rgb16: 3, "b-w": 1, grey16: 1 }[String(space)];
  const fitsPng = ["uchar", "ushort"].includes(depth) && channels - Number(hasAlpha) === colours;
  // Many programs, and for PNG and WebP some browsers, ignore the tag that says which way is up.
  const needsTurning = orientation > 1 && ["jpeg", "png", "webp"].includes(format);
  if (!needsTurning && !(format === "tiff" && fitsPng)) return undefined;

  const target = `${path}.converted`;
  const picture = (await open(path)).keepIccProfile().toColourspace(space);
  if (format === "jpeg") picture.jpeg({ quality: 95 });
  else if (format === "webp") picture.webp({ lossless: true });
  else picture.png();
  const written = await picture.toFile(target);
  return { path: target, mimeType: `image/${written.format}` };
}

/** sharp refuses an animated AVIF, but reads its cover from a copy whose brand says that it is a still. */
async function asStill({ path, mimeType }: TypedFile): Promise<string> {
  if (mimeType !== "image/avif") return path;
  const target = `${path}.still`;
  await copyFile(path, target);
  await using copy = await openFile(target, "r+");
  await copy.write("avif", 8);
  return target;
}

// sharp cannot decode HEIC, and the decoder that can would block the event loop for seconds.
async function convertHeic(source: string): Promise<TypedFile> {
  const { hasAlpha, icc } = await inspect(source);
  const job = { source, target: `${source}.converted`, hasAlpha, icc };
  const path = await decodeInTurn(() => runWorker<string>("heic-worker", job, 120_000));
  if (!path) throw new Error("Decoding the picture took too long.");
  return { path, mimeType: hasAlpha ? "image/png" : "image/jpeg" };
}

/** Only a file that cannot be read gives `undefined`. If sharp does not load, nothing is known of its metadata. */
async function readHeader(path: string): Promise<Metadata | undefined> {
  const picture = await open(path, { limitInputPixels: false });
  return picture.metadata().catch(() => undefined);
}

function mayHaveMetadata(header: Metadata | undefined): boolean {
  if (!header) return false;
  // sharp does not report the Exif of a TIFF.
  return (
    header.format === "tiff" || Boolean(header.exif || header.xmp || header.iptc || header.comments?.length)
  );
}

function unreadable(): AppError {
  return invalidField(
    "file",
    msg(
      "This picture is damaged or over {max, plural, one {# megapixel} other {# megapixels}}. Save a smaller copy, or zip it.",
      { max: limits.imagePixels / 1e6 },
    ),
  );
}
