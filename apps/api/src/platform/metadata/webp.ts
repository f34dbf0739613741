import { keepOrientation } from "./exif.ts";
import { limitParts, type Stripped, slice, textAt } from "./stripped.ts";

const drawingChunks = new Set(["VP8X", "VP8 ", "VP8L", "ALPH", "ANIM", "ANMF", "ICCP"]);

/** The first chunk, if it is VP8X, announces the others with these. */
const flags = { at: 20, exif: 0x08, xmp: 0x04, animation: 0x02 };

export function stripWebp(file: Buffer): Stripped {
  const kept = [slice(file, 0, 12)];
  const end = Math.min(file.length, 8 + file.readUInt32LE(4));
  let exif: Buffer | undefined;

  for (let at = 12; at < end; ) {
    const type = textAt(file, at, 4);
    const data = slice(file, at + 8, file.readUInt32LE(at + 4));
    const next = at + 8 + data.length + (data.length % 2);
    if (drawingChunks.has(type)) kept.push(file.subarray(at, next));
    if (type === "EXIF") exif = keepOrientation(data);
    limitParts(kept.length);
    at = next;
  }
  if (exif) kept.push(Buffer.from("EXIF"), Buffer.of(exif.length, 0, 0, 0), exif);

  const bytes = Buffer.concat(kept);
  bytes.writeUInt32LE(bytes.length - 8, 4);
  if (textAt(bytes, 12, 4) !== "VP8X") return { bytes, holdsMore: false };
  const announced = bytes.readUInt8(flags.at);
  bytes[flags.at] = announced & ~flags.xmp & ~(exif ? 0 : flags.exif);
  return { bytes, holdsMore: Boolean(announced & flags.animation) };
}
