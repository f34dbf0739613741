import { crc32, deflateSync } from "node:zlib";
import { keepOrientation } from "./exif.ts";
import { limitParts, type Stripped, slice, textAt } from "./stripped.ts";

/** Pixels, frames, transparency, colour and resolution. */
const drawingChunks = new Set(
  "IHDR PLTE IDAT IEND acTL fcTL fdAT tRNS bKGD cHRM gAMA iCCP sBIT sRGB cICP mDCV cLLI pHYs sTER CgBI".split(
    " ",
  ),
);

export function stripPng(file: Buffer): Stripped {
  const kept = [slice(file, 0, 8)];
  let holdsMore = false;

  for (let at = 8, type = ""; at < file.length && type !== "IEND"; ) {
    const chunk = slice(file, at, 12 + file.readUInt32BE(at));
    type = textAt(chunk, 4, 4);
    if (drawingChunks.has(type)) kept.push(chunk);
    const exif = type === "eXIf" && keepOrientation(chunk.subarray(8, -4));
    if (exif) kept.push(writeChunk(type, exif));
    holdsMore ||= type === "acTL";
    limitParts(kept.length);
    at += chunk.length;
  }
  return { bytes: Buffer.concat(kept), holdsMore };
}

export function addPngProfile(file: Buffer, profile: Buffer): Buffer {
  const headerEnd = 33;
  const chunk = writeChunk("iCCP", Buffer.concat([Buffer.from("icc\0\0"), deflateSync(profile)]));
  return Buffer.concat([file.subarray(0, headerEnd), chunk, file.subarray(headerEnd)]);
}

function writeChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}
