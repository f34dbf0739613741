import { type Directory, type Entry, openTiff } from "./directories.ts";
import type { Stripped } from "./stripped.ts";

const tags = { photometric: 262, subPictures: 330, xmp: 700, gps: 34853, layers: 37724 };

/** Exif, GPS and interoperability: each points to a directory of more metadata. */
const metadataPointers = [34665, tags.gps, 40965];

/** The tags that say how to draw a page, as ranges. The others name devices, people, times and places. */
const drawingTags: [number, number][] = [
  [254, 266], // size, depth, compression
  [273, 284], // strips, orientation, resolution
  [286, 301], // position, fax options, page number
  [317, 336], // palette, tiles, inks
  [338, 347], // alpha, sample format, clipping path, JPEG tables
  [400, 435], // fax profiles
  [512, 559], // old-style JPEG, YCbCr
  [32995, 32998], // volumes
  [34675, 34675], // ICC profile
  [tags.layers, tags.layers],
  [50674, 50674], // LERC compression
];

const isForDrawing = ({ tag }: Entry): boolean => drawingTags.some(([from, to]) => tag >= from && tag <= to);

/** A colour filter array, or linear raw. */
const isSensorData = (entry: Entry): boolean =>
  entry.tag === tags.photometric && [32803, 34892].includes(entry.numbers()[0] ?? 0);

export function stripTiff(original: Buffer): Stripped {
  const file = Buffer.from(original);
  const { first, readDirectory } = openTiff(file);

  /** Reads each directory once, so links that form a circle end. A link past the end leads to nothing. */
  function follow(starts: number[], linksOf: (directory: Directory) => number[]): Map<number, Directory> {
    const found = new Map<number, Directory>();
    const places = new Set(starts);
    for (const at of places) {
      if (at === 0 || at >= file.length) continue;
      const directory = readDirectory(at);
      found.set(at, directory);
      for (const place of linksOf(directory)) places.add(place);
    }
    return found;
  }

  const pages = follow([first], (page) => [page.next, ...targets(page.entries, [tags.subPictures])]);
  const entries = [...pages.values()].flatMap((page) => page.entries);
  // A camera's raw file cannot be developed without its maker's tags, so it loses only those that place it.
  const isRaw = entries.some(isSensorData);
  const isKept = isRaw ? ({ tag }: Entry): boolean => tag !== tags.gps && tag !== tags.xmp : isForDrawing;

  const dropped = entries.filter((entry) => !isKept(entry));
  const metadata = follow(targets(dropped, metadataPointers), (found) =>
    targets(found.entries, metadataPointers),
  );
  for (const [at, directory] of metadata) if (!pages.has(at)) directory.keepOnly([]);
  for (const page of pages.values()) page.keepOnly(page.entries.filter(isKept));

  return {
    bytes: file,
    holdsMore: pages.size > 1 || isRaw || entries.some(({ tag }) => tag === tags.layers),
  };
}

function targets(entries: Entry[], pointers: number[]): number[] {
  return entries.filter(({ tag }) => pointers.includes(tag)).flatMap((entry) => entry.numbers());
}
