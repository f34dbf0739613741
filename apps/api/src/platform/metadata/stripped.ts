export type Stripped = {
  bytes: Buffer;
  /** More than one still picture: pages, frames, layers or a sensor's raw data. Converting it would lose them. */
  holdsMore: boolean;
};

/** Like `subarray`, but throws where the file ends too soon, as Buffer's own `read` methods do. */
export function slice(file: Buffer, start: number, length: number): Buffer {
  if (start + length > file.length) throw new RangeError("The file is cut short.");
  return file.subarray(start, start + length);
}

export const textAt = (file: Buffer, start: number, length: number): string =>
  file.toString("latin1", start, start + length);

/** An unsigned number of up to 8 bytes. One of no bytes is 0. */
export function readNumber(file: Buffer, start: number, length: number, isLittleEndian = false): number {
  const bytes = slice(file, start, length);
  const append = (sum: number, byte: number): number => sum * 256 + byte;
  return isLittleEndian ? bytes.reduceRight(append, 0) : bytes.reduce(append, 0);
}

/** Each part of a file costs memory, and no real picture has this many. */
export function limitParts(count: number): void {
  if (count > 250_000) throw new RangeError("The file has too many parts.");
}
