import { openTiff } from "./directories.ts";
import { textAt } from "./stripped.ts";

/** What comes before Exif in a JPEG, and in the files of some programs also elsewhere. */
export const exifPrefix = "Exif\0\0";

const orientationTag = 274;

/** Exif that says which way is up and nothing else, or `undefined` if the picture is upright as it is. */
export function keepOrientation(exif: Buffer): Buffer | undefined {
  const orientation = readOrientation(textAt(exif, 0, 6) === exifPrefix ? exif.subarray(6) : exif);
  if (!orientation || orientation < 2 || orientation > 8) return undefined;
  // A header, a directory of one entry (tag, type, count, value), and no next directory.
  const words = [0x4d4d, 42, 0, 8, 1, orientationTag, 3, 0, 1, orientation, 0, 0, 0];
  return Buffer.from(words.flatMap((word) => [word >> 8, word & 0xff]));
}

function readOrientation(exif: Buffer): number | undefined {
  try {
    const { first, readDirectory } = openTiff(exif);
    return readDirectory(first)
      .entries.find(({ tag }) => tag === orientationTag)
      ?.numbers()[0];
  } catch {
    // Damaged Exif is no reason to refuse the picture.
    return undefined;
  }
}
