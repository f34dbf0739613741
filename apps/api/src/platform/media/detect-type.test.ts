import { join } from "node:path";
import { expect, test } from "vitest";
import { detectMimeType } from "./detect-type.ts";

test.for([
  ["sound.webm", "audio/webm"],
  ["sound.mp4", "audio/mp4"],
  ["sound.mov", "audio/mp4"],
  ["sound.3gp", "audio/3gpp"],
  ["cover.mkv", "audio/matroska"],
  ["cover.mp4", "audio/mp4"],
  ["video.webm", "video/webm"],
  ["video.mp4", "video/mp4"],
  ["video.ogg", "video/ogg"],
])("by its tracks, %s is %s", async ([name, mimeType]) => {
  expect(await detectMimeType(join(import.meta.dirname, "fixtures", name))).toBe(mimeType);
});
