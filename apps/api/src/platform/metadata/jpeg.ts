import { openTiff } from "./directories.ts";
import { exifPrefix, keepOrientation } from "./exif.ts";
import { stripVideo } from "./heif.ts";
import { limitParts, type Stripped, slice, textAt } from "./stripped.ts";

const markers = { start: 0xd8, end: 0xd9, scan: 0xda, app0: 0xe0, app1: 0xe1, app2: 0xe2, comment: 0xfe };

/** How the application segments start that affect colour, or list more pictures. */
const drawingSegments = ["JFIF\0", "ICC_PROFILE\0", "Adobe", "urn:iso:std:iso:ts:21496:-1\0"];
const listPrefix = "MPF\0";
const listTag = 0xb002;

/** `end` is where it ended in the original. `list` is where its list of pictures was there, and is now. */
type Picture = { bytes: Buffer; end: number; list?: { was: number; is: number } };

/**
 * After its first picture, a file may have more (the other eye, an HDR gain map) and a motion photo's video.
 * Those stay. Anything else there goes: makers add their own notes, and editors leave what was cropped.
 */
export function stripJpeg(file: Buffer): Stripped {
  const first = stripPicture(file, 0);
  const pictures = [first, ...stripListedPictures(file, first)];
  const brand = file.indexOf("ftyp", pictures.at(-1)?.end);
  const video = brand < 0 ? Buffer.alloc(0) : stripVideo(file.subarray(brand - 4));
  const bytes = Buffer.concat([...pictures.map((picture) => picture.bytes), video]);
  return { bytes, holdsMore: bytes.length > first.bytes.length };
}

export function addJpegProfile(file: Buffer, profile: Buffer): Buffer {
  const pieceSize = 65_000;
  const count = Math.ceil(profile.length / pieceSize);
  const segments = Array.from({ length: count }, (_, index) => {
    const piece = profile.subarray(index * pieceSize, (index + 1) * pieceSize);
    return writeSegment(markers.app2, [Buffer.from("ICC_PROFILE\0"), Buffer.of(index + 1, count), piece]);
  });
  const firstEnd = 4 + file.readUInt16BE(4);
  return Buffer.concat([file.subarray(0, firstEnd), ...segments, file.subarray(firstEnd)]);
}

function stripPicture(file: Buffer, start: number): Picture {
  const kept = [slice(file, start, 2)];
  let list: Picture["list"];
  let at = findMarker(file, start + 2);

  while (file[at + 1] !== markers.end) {
    const marker = file.readUInt8(at + 1);
    const segment = slice(file, at, 2 + file.readUInt16BE(at + 2));
    const next = findMarker(file, at + segment.length);
    const startsWith = (prefix: string): boolean => textAt(segment, 4, prefix.length) === prefix;

    if (marker === markers.scan) kept.push(file.subarray(at, next));
    else if (marker < markers.app0 || (marker !== markers.comment && drawingSegments.some(startsWith))) {
      kept.push(segment);
    } else if (startsWith(exifPrefix)) {
      const exif = keepOrientation(segment.subarray(4));
      if (exif) kept.push(writeSegment(markers.app1, [Buffer.from(exifPrefix), exif]));
    } else if (startsWith(listPrefix) && !list) {
      list = { was: at + 8, is: Buffer.concat(kept).length + 8 };
      kept.push(segment);
    }
    limitParts(kept.length);
    at = next;
  }
  return { bytes: Buffer.concat([...kept, slice(file, at, 2)]), end: at + 2, list };
}

/** Skips a scan's pixels, in which 0xFF is followed by 0 or a restart number, and padding. */
function findMarker(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1)) {
    const code = file.readUInt8(at + 1);
    if (code >= 0xc0 && code !== 0xff && (code < 0xd0 || code > markers.start)) return at;
  }
  throw new RangeError("The picture has no end.");
}

/** Also corrects the list, whose rows have each picture's size and its distance from the list. */
function stripListedPictures(file: Buffer, first: Picture): Picture[] {
  if (!first.list) return [];
  const { isLittleEndian, first: at, readDirectory } = openTiff(first.bytes.subarray(first.list.is));
  const table = readDirectory(at).entries.find(({ tag }) => tag === listTag)?.value ?? Buffer.alloc(0);
  const rows = new DataView(table.buffer, table.byteOffset, table.length);
  const pictures: Picture[] = [];
  let distance = first.bytes.length - first.list.is;

  for (let row = 0; row + 16 <= table.length; row += 16) {
    const start = first.list.was + rows.getUint32(row + 8, isLittleEndian);
    // An editor may have dropped a picture and left its row.
    const isThere = start >= (pictures.at(-1) ?? first).end && textAt(file, start, 2) === "\xff\xd8";
    const picture = isThere ? stripPicture(file, start) : undefined;
    rows.setUint32(row + 4, (row === 0 ? first : picture)?.bytes.length ?? 0, isLittleEndian);
    rows.setUint32(row + 8, picture ? distance : 0, isLittleEndian);
    if (picture) pictures.push(picture);
    distance += picture?.bytes.length ?? 0;
  }
  return pictures;
}

function writeSegment(marker: number, parts: Buffer[]): Buffer {
  const segment = Buffer.concat([Buffer.of(0xff, marker, 0, 0), ...parts]);
  segment.writeUInt16BE(segment.length - 2, 2);
  return segment;
}
