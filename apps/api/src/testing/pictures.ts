import { readFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";

/** A plain PNG with no metadata. */
export async function drawPicture(width = 40, height = 30, name = "picture.png"): Promise<File> {
  const png = await sharp({ create: { width, height, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  return new File([png], name);
}

/** See the README beside them. */
export function readFixture(name: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(join(import.meta.dirname, "../platform/media/fixtures", name));
}
