import { open } from "node:fs/promises";
import { mediaInfoFactory, type Track } from "mediainfo.js";

/** At 256 KB each, far more than a list of tracks takes. A damaged file could send the reader in circles. */
const maxReads = 400;

/** What a container's tracks make it. Resolves to `undefined` if it has neither video nor sound. */
export async function detectMediaKind(path: string): Promise<"video" | "audio" | undefined> {
  await using file = await open(path);
  let reads = 0;

  async function read(length: number, position: number): Promise<Uint8Array> {
    if (++reads > maxReads) throw new Error("The list of tracks has no end.");
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), { position });
    return buffer.subarray(0, bytesRead);
  }

  const { size } = await file.stat();
  const reader = await mediaInfoFactory();
  const { media } = await reader.analyzeData(size, read).finally(() => reader.close());
  const tracks = media?.track ?? [];
  if (tracks.some((track) => track["@type"] === "Video" && !isCoverArt(track))) return "video";
  return tracks.some((track) => track["@type"] === "Audio") ? "audio" : undefined;
}

/** Some programs store it as a video of one frame. */
function isCoverArt(track: Track): boolean {
  return (
    track["@type"] === "Video" &&
    track.FrameCount === 1 &&
    /JPEG|PNG/.test(`${track.Format} ${track.CodecID}`)
  );
}
