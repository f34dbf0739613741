import sharp from "sharp";
import { expect, test } from "vitest";
import { readFixture } from "../../testing/pictures.ts";
import { stripMetadata } from "./strip-metadata.ts";

const photo = (width = 48) =>
  sharp({
    create: {
      width,
      height: 32,
      channels: 3,
      background: "teal",
      noise: { type: "gaussian", mean: 128, sigma: 40 },
    },
  })
    .withExif({ IFD0: { Make: "Secret" }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: "103/2 30/1 0/1" } })
    .withXmp('<x:xmpmeta xmlns:x="adobe:ns:meta/">Secret</x:xmpmeta>')
    .withIccProfile("p3");

/** The fixtures' 51° 30', and that of `photo`, as Exif writes them in either byte order. */
const locations = ["33", "67"].flatMap((degrees) => [
  new RegExp(`000000${degrees}0000000[12]0000001e`),
  new RegExp(`${degrees}0000000[12]0000001e000000`),
]);

const hasLocation = (file) => locations.some((pattern) => pattern.test(file.toString("hex")));

/** All that a viewer draws from. sharp cannot decode HEIC, nor more than one frame of APNG or AVIF. */
async function describePicture(file) {
  const { pages = 1, delay, loop, icc, orientation = 1, compression } = await sharp(file).metadata();
  const drawn = [];
  for (let page = 0; page < pages; page++) {
    const { width, height, space, depth, hasAlpha } = await sharp(file, { page }).metadata();
    const pixels = compression !== "hevc" && (await sharp(file, { page }).raw().toBuffer()).toString("hex");
    drawn.push({ width, height, space, depth, hasAlpha, pixels });
  }
  return { drawn, delay, loop, icc, orientation };
}

const pictures = [
  ["a JPEG", "jpeg", () => photo().jpeg().toBuffer()],
  [
    "a progressive JPEG on its side",
    "jpeg",
    () => photo().withMetadata({ orientation: 6 }).jpeg({ progressive: true }).toBuffer(),
  ],
  ["a 16-bit PNG", "png", () => photo().toColourspace("rgb16").png().toBuffer()],
  ["a lossless WebP", "webp", () => photo().webp({ lossless: true }).toBuffer()],
  [
    "a CMYK BigTIFF in tiles",
    "tiff",
    () =>
      photo()
        .withIccProfile("cmyk")
        .tiff({ bigtiff: true, tile: true, tileWidth: 16, tileHeight: 16, compression: "lzw" })
        .toBuffer(),
  ],
  ["a TIFF of unlike pages", "tiff", () => readFixture("pages.tiff")],
  ["an animated PNG", "apng", () => readFixture("frames.png")],
  ["an animated GIF", "gif", () => readFixture("frames.gif")],
  ["an animated WebP", "webp", () => readFixture("frames.webp")],
  ["an AVIF with alpha", "avif", () => readFixture("clear.avif")],
  ["a HEIC of two pictures", "heic", () => readFixture("pages.heic")],
];

test("the tests can see a location", async () => {
  const files = [
    await photo().jpeg().toBuffer(),
    await readFixture("pages.tiff"),
    await readFixture("pages.heic"),
  ];
  expect(files.map(hasLocation)).toEqual([true, true, true]);
});

test.for(pictures)("%s loses its metadata and nothing else", async ([, format, make]) => {
  const sent = await make();
  expect(sent.includes("Secret")).toBe(true);

  const { bytes } = stripMetadata(sent, `image/${format}`);

  expect([bytes.includes("Secret"), hasLocation(bytes)]).toEqual([false, false]);
  expect(await describePicture(bytes)).toEqual(await describePicture(sent));
  expect(stripMetadata(bytes, `image/${format}`).bytes.equals(bytes)).toBe(true);
});

test.for(pictures)("%s that is cut short gives no location away", async ([, format, make]) => {
  const sent = await make();
  for (let length = sent.length; length > 0; length -= Math.ceil(sent.length / 40)) {
    const stripped = stripMetadata(sent.subarray(0, length), `image/${format}`);
    expect([length, Boolean(stripped && hasLocation(stripped.bytes))]).toEqual([length, false]);
  }
});

test.for([
  ["frames.png", "apng", /fcTL.{26}|fdAT.{20}|acTL.{8}/gs],
  ["frames.avif", "avif", /stsz.{24}|stco.{12}/gs],
])("%s keeps the records of its frames", async ([name, format, records]) => {
  const sent = await readFixture(name);
  expect(hasLocation(sent)).toBe(true);
  const { bytes, holdsMore } = stripMetadata(sent, `image/${format}`);

  expect([holdsMore, bytes.includes("Secret"), hasLocation(bytes)]).toEqual([true, false, false]);
  expect([...bytes.toString("latin1").match(records)]).toEqual([...sent.toString("latin1").match(records)]);
});

test("after a JPEG, a motion photo's video stays without its metadata, and anything else goes", async () => {
  const [still, video] = [await photo().jpeg().toBuffer(), await readFixture("video.mp4")];
  const strip = (...parts) => stripMetadata(Buffer.concat(parts), "image/jpeg").bytes;
  const note = Buffer.from("Secret note");

  expect(strip(still, note, still)).toEqual(strip(still));
  const kept = strip(still, note, video, note).subarray(strip(still).length);
  const framesEnd = video.indexOf("moov");
  expect([kept.length, kept.includes("Secret"), kept.includes("loci")]).toEqual([video.length, false, false]);
  expect(kept.subarray(0, framesEnd)).toEqual(video.subarray(0, framesEnd));
});

test("a JPEG keeps the further pictures that it lists", async () => {
  const [left, right] = [await photo().jpeg().toBuffer(), await photo(64).jpeg().toBuffer()];
  // A segment with "MPF", a TIFF header, one entry that points to two rows, and those rows.
  const list = Buffer.from(
    `ffe200404d504600 4d4d002a00000008 0001b0020007000000200000001a00000000`
      .replaceAll(" ", "")
      .padEnd(132, "0"),
    "hex",
  );
  const first = Buffer.concat([left.subarray(0, 2), list, left.subarray(2)]);
  const [listAt, secondRowAt] = [10, 52];
  first.writeUInt32BE(right.length, secondRowAt + 4);
  first.writeUInt32BE(first.length - listAt, secondRowAt + 8);

  const { bytes } = stripMetadata(Buffer.concat([first, right]), "image/jpeg");

  const second = bytes.subarray(listAt + bytes.readUInt32BE(secondRowAt + 8));
  expect([second.length, bytes.includes("Secret")]).toEqual([bytes.readUInt32BE(secondRowAt + 4), false]);
  expect(await describePicture(second)).toEqual(await describePicture(right));
});

test("a camera's raw file in a TIFF keeps the camera's name, but not its location", async () => {
  const raw = await readFixture("clear.tiff");
  const photometric = raw.indexOf("0601030001000000", 0, "hex");
  raw.writeUInt16LE(32803, photometric + 8);
  expect(hasLocation(raw)).toBe(true);

  const { bytes, holdsMore } = stripMetadata(raw, "image/tiff");

  expect([holdsMore, bytes.includes("Secret\0"), hasLocation(bytes)]).toEqual([true, true, false]);
});
