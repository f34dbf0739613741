import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { readFixture } from "#kit/testing";
import { prepareUpload } from "./prepare-upload.ts";

async function prepare(name, content) {
  const dir = await mkdtemp(join(tmpdir(), "upload-test-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  await writeFile(join(dir, "file"), content);
  const { file, path, thumbnailPath } = await prepareUpload({
    path: join(dir, "file"),
    name,
    size: content.length,
  });
  const stored = await readFile(path);
  expect([stored.length, stored.includes("Secret")]).toEqual([file.size, false]);
  return { file, stored, thumbnail: thumbnailPath && sharp(await readFile(thumbnailPath)) };
}

const photo = () =>
  sharp({
    create: {
      width: 40,
      height: 30,
      channels: 3,
      background: "teal",
      noise: { type: "gaussian", mean: 128, sigma: 40 },
    },
  }).withExif({ IFD0: { Make: "Secret" } });

test.for([
  ["pages.tiff", "image/tiff", 3],
  ["pages.heic", "image/heic", 2],
  ["frames.gif", "image/gif", 3],
])("%s stays what it is, and its thumbnail shows the first page", async ([name, mimeType, pages]) => {
  const { file, stored, thumbnail } = await prepare(name, await readFixture(name));

  expect(file).toMatchObject({ type: "image", name, mimeType, width: 64, height: 48 });
  expect(await sharp(stored).metadata()).toMatchObject({ pages });
  expect(await thumbnail.metadata()).toMatchObject({ format: "webp", width: 64, height: 48 });
});

test.for([
  ["clear.tiff", "clear.png", "image/png"],
  ["clear.heic", "clear.png", "image/png"],
  ["clear.avif", "clear.avif", "image/avif"],
])("%s is stored as %s, and stays clear", async ([sentName, name, mimeType]) => {
  const { file, stored, thumbnail } = await prepare(sentName, await readFixture(sentName));

  expect(file).toMatchObject({ type: "image", name, mimeType });
  for (const picture of [sharp(stored), thumbnail]) expect((await picture.stats()).isOpaque).toBe(false);
});

test.for([
  ["16-bit TIFF", "image/png", () => photo().toColourspace("rgb16").sharpen().tiff({ compression: "lzw" })],
  ["CMYK TIFF", "image/tiff", () => photo().toColourspace("cmyk").tiff({ compression: "lzw" })],
  ["JPEG", "image/jpeg", () => photo().jpeg()],
  ["PNG on its side", "image/png", () => photo().withMetadata({ orientation: 6 }).png()],
  ["WebP on its side", "image/webp", () => photo().withMetadata({ orientation: 8 }).webp()],
])("a %s keeps every pixel, as %s", async ([, mimeType, make]) => {
  const sent = await make().toBuffer();
  const { file, stored } = await prepare("picture", sent);

  const { space, depth, autoOrient } = await sharp(sent).metadata();
  const pixels = (picture) =>
    picture.keepIccProfile().pipelineColourspace(space).toColourspace(space).raw({ depth }).toBuffer();
  expect(file).toMatchObject({ type: "image", mimeType, ...autoOrient });
  expect(await pixels(sharp(stored))).toEqual(await pixels(sharp(sent).autoOrient()));
});

test("an animated AVIF stays one, and has a thumbnail", async () => {
  const { file, stored, thumbnail } = await prepare("frames.avif", await readFixture("frames.avif"));

  expect(file).toMatchObject({ type: "image", mimeType: "image/avif", width: 64, height: 48 });
  expect(stored.toString("latin1", 4, 12)).toBe("ftypavis");
  expect((await thumbnail.stats()).isOpaque).toBe(false);
});

test("a picture with too many pixels is a file, without its metadata", async () => {
  const huge = await photo().jpeg().toBuffer();
  const frameHeader = huge.lastIndexOf("ffc00011", undefined, "hex");
  huge.writeUInt32BE(0x4000_4000, frameHeader + 5);

  expect((await prepare("map.jpg", huge)).file).toMatchObject({ type: "file", mimeType: "image/jpeg" });
});

test("a recording with only sound is audio", async () => {
  const { file } = await prepare("voice.webm", await readFixture("sound.webm"));
  expect(file).toMatchObject({ type: "audio", mimeType: "audio/webm" });
});
