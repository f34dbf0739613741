import { limitParts, readNumber, slice, textAt } from "./stripped.ts";

/** `bytes` is the entry itself and `value` what it holds or points to. Both are views of the file. */
export type Entry = { tag: number; bytes: Buffer; value: Buffer; numbers(): number[] };

export type Directory = {
  entries: Entry[];
  /** Where the next page's directory is, or 0. */
  next: number;
  /** Zeroes the other entries and their values in place, so that no offset in the file changes. */
  keepOnly(kept: Entry[]): void;
};

export type Tiff = { isLittleEndian: boolean; first: number; readDirectory(at: number): Directory };

/** The bytes of one value, by the number of its type. */
const typeSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

/** Reads the structure of TIFF and BigTIFF, which Exif and a JPEG's list of pictures have too. */
export function openTiff(file: Buffer): Tiff {
  const isLittleEndian = textAt(file, 0, 2) === "II";
  const read = (bytes: Buffer, at: number, length: number): number =>
    readNumber(bytes, at, length, isLittleEndian);
  const [countSize, wordSize] = read(file, 2, 2) === 43 ? [8, 8] : [2, 4];
  const entrySize = 4 + 2 * wordSize;
  let parts = 0;

  function list<Part>(length: number, readPart: (index: number) => Part): Part[] {
    parts += 1 + length;
    limitParts(parts);
    return Array.from({ length }, (_, index) => readPart(index));
  }

  function readEntry(bytes: Buffer): Entry {
    const size = typeSizes[read(bytes, 2, 2)] ?? 0;
    const length = size * read(bytes, 4, wordSize);
    const [source, start] =
      length <= wordSize ? [bytes, 4 + wordSize] : [file, read(bytes, 4 + wordSize, wordSize)];
    // A value that runs past the end is wrong, and erasing it would take pixels along.
    const value = source.subarray(start, start + length <= source.length ? start + length : start);
    const numbers = (): number[] =>
      list(size && value.length / size, (index) => read(value, index * size, size));
    return { tag: read(bytes, 0, 2), bytes, value, numbers };
  }

  function readDirectory(at: number): Directory {
    const count = read(file, at, countSize);
    const table = slice(file, at + countSize, count * entrySize + wordSize);
    const entries = list(count, (index) => readEntry(slice(table, index * entrySize, entrySize)));
    const link = table.subarray(-wordSize);

    function keepOnly(kept: Entry[]): void {
      const shorter = Buffer.concat([...kept.map((entry) => entry.bytes), link]);
      for (const entry of new Set(entries).difference(new Set(kept))) entry.value.fill(0);
      shorter.copy(table.fill(0));
      if (isLittleEndian) file.writeUInt16LE(kept.length, at);
      else file.writeUInt16BE(kept.length, at + countSize - 2);
    }

    return { entries, next: read(link, 0, wordSize), keepOnly };
  }

  return { isLittleEndian, first: read(file, wordSize, wordSize), readDirectory };
}
