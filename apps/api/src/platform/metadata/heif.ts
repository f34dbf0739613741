import { limitParts, readNumber, type Stripped, slice, textAt } from "./stripped.ts";

/** `bytes` is the whole box and `content` what follows its header. Both are views of the file. */
type Box = { type: string; bytes: Buffer; content: Buffer };

/** Boxes of boxes. Samsung puts the video of a motion photo in `mpvd`. */
const parents = ["moov", "trak", "mpvd"];
const metadataBoxes = ["udta", "uuid", "meta", "sefd", "xml ", "free", "skip"];
const videoBoxes = ["ftyp", "moov", "moof", "mdat", "wide"];
const metadataItems = ["Exif", "mime", "uri "];

/** For HEIC and AVIF. Metadata is zeroed in place, so that no offset in the file changes. */
export function stripHeif(original: Buffer): Stripped {
  const file = Buffer.from(original);
  const boxes = readBoxes(file);
  const meta = boxes.find(({ type }) => type === "meta");
  if (meta) eraseItems(file, meta);
  eraseBoxes(
    file,
    boxes.filter((box) => box !== meta),
  );
  return { bytes: file, holdsMore: boxes.some(({ type }) => parents.includes(type)) };
}

/** The MP4 video that `data` starts with, less its metadata. It is empty if there is none. */
export function stripVideo(data: Buffer): Buffer {
  const file = Buffer.from(data);
  const boxes = readBoxes(file).filter(
    ({ type }) => videoBoxes.includes(type) || metadataBoxes.includes(type),
  );
  if (!boxes.some(({ type }) => type === "moov")) return Buffer.alloc(0);
  eraseBoxes(file, boxes);
  return Buffer.concat(boxes.map((box) => box.bytes));
}

/** Stops at the first thing that is no whole box. */
function readBoxes(data: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= data.length; ) {
    const short = data.readUInt32BE(at);
    const [headerSize, size] =
      short === 1 ? [16, readNumber(data, at + 8, 8)] : [8, short || data.length - at];
    const type = textAt(data, at + 4, 4);
    if (size < headerSize || at + size > data.length) break;
    const bytes = data.subarray(at, at + size);
    boxes.push({ type, bytes, content: bytes.subarray(headerSize) });
    limitParts(boxes.length);
    at += size;
  }
  return boxes;
}

function erase({ bytes, content }: Box): void {
  content.fill(0);
  bytes.write("free", 4);
}

function eraseBoxes(file: Buffer, boxes: Box[], depth = 0): void {
  if (depth > parents.length) throw new RangeError("The boxes are nested too deeply.");
  for (const box of boxes) {
    if (parents.includes(box.type)) eraseBoxes(file, readBoxes(box.content), depth + 1);
    if (box.type === "meta") eraseItems(file, box);
    if (metadataBoxes.includes(box.type)) erase(box);
  }
}

/** A `meta` box lists items: pictures, their tiles and alpha, and also Exif and XMP. */
function eraseItems(file: Buffer, meta: Box): void {
  const boxes = readBoxes(meta.content.subarray(4));
  const find = (type: string): Buffer | undefined => boxes.find((box) => box.type === type)?.content;
  const [list, locations, properties] = [find("iinf"), find("iloc"), find("iprp")];
  if (!list || !locations) return;

  const ids = new Set<number>();
  for (const { content } of readBoxes(list.subarray(list[0] === 0 ? 6 : 8))) {
    const idSize = content[0] === 3 ? 4 : 2;
    const description = content.subarray(6 + idSize);
    if (!metadataItems.includes(textAt(description, 0, 4)) || description.includes("\0image/")) continue;
    ids.add(readNumber(content, 4, idSize));
    // Readers skip an item of an unknown type, but some fail on Exif that is empty.
    description.fill(0).write("free");
  }

  for (const { id, isInMeta, start, length } of readExtents(locations)) {
    const source = isInMeta ? find("idat") : file;
    if (source && ids.has(id)) slice(source, start, length).fill(0);
  }

  const described = readBoxes(properties ?? Buffer.alloc(0)).find(({ type }) => type === "ipco");
  for (const box of described ? readBoxes(described.content) : []) {
    // A caption, and the times of taking and changing.
    if (["udes", "crtt", "mdft"].includes(box.type)) box.content.fill(0);
  }
}

type Extent = { id: number; isInMeta: boolean; start: number; length: number };

/** Where each item's bytes are, from an `iloc` box, whose header gives the width of each field. */
function* readExtents(locations: Buffer): Generator<Extent> {
  let at = 0;
  function take(length: number): number {
    at += length;
    return readNumber(locations, at - length, length);
  }

  const version = take(4) >>> 24;
  const widths = take(2);
  const width = (position: number): number => (widths >> (12 - 4 * position)) & 15;
  const idSize = version < 2 ? 2 : 4;

  for (let items = take(idSize); items > 0; items--) {
    const id = take(idSize);
    const isInMeta = version > 0 && (take(2) & 15) === 1;
    take(2);
    const base = take(width(2));
    for (let extents = take(2); extents > 0; extents--) {
      if (version > 0) take(width(3));
      yield { id, isInMeta, start: base + take(width(0)), length: take(width(1)) };
    }
  }
}
