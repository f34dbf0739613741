import { limitParts, type Stripped, slice, textAt } from "./stripped.ts";

const blocks = { extension: 0x21, frame: 0x2c, end: 0x3b };
const labels = { plainText: 0x01, timing: 0xf9, application: 0xff };

/** The loop count, in two spellings, and the ICC profile. */
const drawingApplications = ["NETSCAPE2.0", "ANIMEXTS1.0", "ICCRGBG1012"];

const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);

export function stripGif(file: Buffer): Stripped {
  let at = 13 + paletteBytes(file.readUInt8(10));
  const kept = [slice(file, 0, at)];
  let frames = 0;

  // Browsers play a GIF that is cut short as far as it goes, so that is no error here.
  while (at < file.length && file[at] !== blocks.end) {
    const start = at;
    const isFrame = file[at] === blocks.frame;
    if (!isFrame && file[at] !== blocks.extension) {
      at++;
      continue;
    }
    at += isFrame ? 11 + paletteBytes(file[at + 9] ?? 0) : 2;
    // The data is in pieces, each after its length, up to an empty one.
    while (file[at]) at += file.readUInt8(at) + 1;
    const block = file.subarray(start, ++at);
    if (isFrame) frames++;
    if (isFrame || isForDrawing(block)) kept.push(block);
    limitParts(kept.length);
  }
  kept.push(file.subarray(at, at + 1));
  return { bytes: Buffer.concat(kept), holdsMore: frames > 1 };
}

function isForDrawing(extension: Buffer): boolean {
  const label = extension[1];
  if (label === labels.application) return drawingApplications.includes(textAt(extension, 3, 11));
  return label === labels.timing || label === labels.plainText;
}
