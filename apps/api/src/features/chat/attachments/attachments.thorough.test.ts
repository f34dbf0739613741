import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parse as parseDisposition } from "content-disposition";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { drawPicture, storages } from "#kit/testing";
import { groupRoom, send } from "../scenes.testing.ts";

const download = (user, url, headers, method) =>
  fetch(url, { method, headers: { authorization: `Bearer ${user.token}`, ...headers } });

const upload = (user, content, name = "notes.txt") =>
  user.api.uploadAttachment({ file: new File([content], name) });

/** Red on the left and blue on the right, as the sensor saw it; upright, red is on top. */
const portraitJpeg = () =>
  sharp({ create: { width: 128, height: 64, channels: 3, background: "#c00" } })
    .composite([
      { input: { create: { width: 64, height: 64, channels: 3, background: "#00c" } }, left: 64, top: 0 },
    ])
    .withExif({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();

/** The same picture, through `heif-enc`, with the rotation in an `irot` box as phones write it. */
const portraitHeic = () => readFile(join(import.meta.dirname, "fixtures/portrait.heic"));

const mp4 = Buffer.concat([
  Buffer.from("\0\0\0\x18ftypmp42\0\0\0\0mp42isom", "latin1"),
  randomBytes(300_000),
]);
const wav = Buffer.concat([Buffer.from("RIFF\x24\x08\0\0WAVEfmt ", "latin1"), Buffer.alloc(2048)]);

describe.for(Object.entries(storages))("%s", ([, start]) => {
  test("a file is for its uploader and, once sent, for the room's current members", async () => {
    const { server } = await start();
    const { owner, member, outsider, id } = await groupRoom(server);
    const attachment = await owner.api.uploadAttachment({ file: await drawPicture() });
    const statuses = (user) =>
      Promise.all(
        [attachment.url, attachment.thumbnailUrl].map(async (url) => (await download(user, url)).status),
      );
    expect([await statuses(owner), await statuses(member)]).toEqual([
      [200, 200],
      [404, 404],
    ]);

    const message = await send(owner, id, "", [attachment.id]);

    expect(message.attachments).toEqual([{ ...attachment, messageId: message.id }]);
    expect((await member.api.listMessages({ id })).items).toEqual([message]);
    expect([await statuses(member), await statuses(outsider)]).toEqual([
      [200, 200],
      [403, 403],
    ]);
    await expect(await fetch(attachment.url)).toHaveStatus(401);

    const cached = { "if-none-match": (await download(member, attachment.url)).headers.get("etag") };
    await expect(await download(member, attachment.url, cached)).toHaveStatus(304);
    await owner.api.removeParticipant({ id, userId: member.id });
    await expect(await download(member, attachment.url, cached)).toHaveStatus(403);
  });

  test("an upload goes with one message, and only its uploader's", async () => {
    const { owner, member, id } = await groupRoom((await start()).server);
    const [mine, theirs] = [await upload(owner, "Mine"), await upload(member, "Theirs")];

    await expect(send(owner, id, "Both", [mine.id, theirs.id])).rejects.toBeApiError("VALIDATION_FAILED", {
      fields: { attachmentIds: expect.any(Array) },
    });
    const results = await Promise.allSettled([1, 2, 3].map(() => send(owner, id, "Again", [mine.id])));
    expect(results.map((result) => result.status)).toEqual(["fulfilled", "rejected", "rejected"]);
  });

  test("video and audio play inline, and seek", async () => {
    const ada = await (await start()).server.addUser();
    expect(await upload(ada, wav, "voice")).toMatchObject({ type: "audio", mimeType: "audio/wav" });
    const { url, ...video } = await upload(ada, mp4, "clip.txt");
    expect(video).toMatchObject({ type: "video", mimeType: "video/mp4", size: mp4.length });

    const whole = await download(ada, url);
    expect(whole).toHaveHeader("content-disposition", expect.stringMatching(/^inline/));
    expect(mp4.equals(await whole.bytes())).toBe(true);

    for (const [range, start, end] of [
      ["100-199", 100, 199],
      ["200000-", 200_000, mp4.length - 1],
      ["-5", mp4.length - 5, mp4.length - 1],
    ]) {
      const part = await download(ada, url, { range: `bytes=${range}` });
      expect([part.status, part.headers.get("content-range")]).toEqual([
        206,
        `bytes ${start}-${end}/${mp4.length}`,
      ]);
      expect(mp4.subarray(start, end + 1).equals(await part.bytes())).toBe(true);
    }
    await expect(await download(ada, url, { range: "bytes=999999-" })).toHaveStatus(416);
    expect(await download(ada, url, {}, "HEAD")).toHaveHeader("content-length", `${mp4.length}`);
  });

  test.for([
    ["JPEG", portraitJpeg, "IMG_1.jpg", "IMG_1.jpg"],
    ["HEIC", portraitHeic, "IMG_1.HEIC", "IMG_1.jpeg"],
  ])("a phone's %s becomes an upright JPEG without its location", async ([, take, sentName, name]) => {
    const ada = await (await start()).server.addUser();
    const photo = await take();
    expect((await sharp(photo).metadata()).exif).toBeDefined();

    const attachment = await upload(ada, photo, sentName);

    expect(attachment).toMatchObject({ type: "image", mimeType: "image/jpeg", name, width: 64, height: 128 });
    for (const url of [attachment.url, attachment.thumbnailUrl]) {
      const picture = sharp(await (await download(ada, url)).bytes());
      const { width, height, exif } = await picture.metadata();
      expect({ width, height, exif }).toEqual({ width: 64, height: 128, exif: undefined });
      const [red, , blue] = await picture.extract({ left: 60, top: 2, width: 1, height: 1 }).raw().toBuffer();
      expect(red).toBeGreaterThan(blue);
    }
  });

  test("a damaged photo is refused, since its location cannot be removed", async () => {
    const ada = await (await start()).server.addUser();
    const damaged = (await portraitJpeg()).subarray(0, -40);
    await expect(upload(ada, damaged, "IMG_1.jpg")).rejects.toThrow("damaged");
  });

  test("a large picture is kept as it is, and gets a small thumbnail", async () => {
    const ada = await (await start()).server.addUser();
    const file = await drawPicture(2000, 1000);

    const { url, thumbnailUrl } = await ada.api.uploadAttachment({ file });

    expect(await (await download(ada, url)).bytes()).toEqual(await file.bytes());
    const thumbnail = await (await download(ada, thumbnailUrl)).bytes();
    expect(await sharp(thumbnail).metadata()).toMatchObject({ width: 640, height: 320 });
  });

  test("what only claims to be a picture is a file, and never opens in the API's origin", async () => {
    const ada = await (await start()).server.addUser();
    const cutShort = (await (await drawPicture(500, 500)).bytes()).slice(0, 200);
    const svg = '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>';

    for (const content of ["<html><script>alert(1)</script>", svg, cutShort, ""]) {
      const file = new File([content], "cat.png", { type: "image/png" });
      const attachment = await ada.api.uploadAttachment({ file });
      expect(attachment).toMatchObject({ type: "file", thumbnailUrl: null, size: file.size });

      const response = await download(ada, attachment.url);
      expect(response).toHaveHeader("content-disposition", expect.stringMatching(/^attachment/));
      expect(response).toHaveHeader("content-security-policy", expect.stringContaining("sandbox"));
      expect(response).toHaveHeader("x-content-type-options", "nosniff");
    }
  });

  test("a name survives in any script, and cannot break a header", async () => {
    const ada = await (await start()).server.addUser();
    const names = {
      "議事録 отчёт 🎉.txt": "議事録 отчёт 🎉.txt",
      'a "b"\r\nx-evil: 1.txt': 'a "b" x-evil: 1.txt',
      "gpj.\u202eexe": "gpj.exe",
      "../../secret.txt": "secret.txt",
      [`${"長".repeat(300)}.txt`]: `${"長".repeat(251)}.txt`,
    };
    for (const [sent, name] of Object.entries(names)) {
      const attachment = await upload(ada, "Text", sent);
      const header = (await download(ada, attachment.url)).headers.get("content-disposition");
      expect([attachment.name, parseDisposition(header).parameters.filename]).toEqual([name, name]);
    }
  });

  test("a file may be as large as MAX_UPLOAD_MB, and no larger", async () => {
    const ada = await (await start({ MAX_UPLOAD_MB: "1" })).server.addUser();
    expect(await upload(ada, Buffer.alloc(2 ** 20))).toMatchObject({ size: 2 ** 20 });
    await expect(upload(ada, Buffer.alloc(2 ** 20 + 1))).rejects.toBeApiError("PAYLOAD_TOO_LARGE", {
      message: expect.stringContaining("1 MB"),
    });
  });

  test("files of deleted messages and closed rooms, and uploads never sent, are removed", async () => {
    const { server, countStored } = await start();
    const { owner, member, id } = await groupRoom(server);
    const picture = await owner.api.uploadAttachment({ file: await drawPicture() });
    const message = await send(owner, id, "", [picture.id]);
    await send(owner, id, "", [(await upload(owner, "Sent")).id]);
    const [stale, fresh] = [await upload(owner, "Stale"), await upload(owner, "Fresh")];
    await upload(member, "Of a deleted account");
    expect(await countStored()).toBe(6);

    expect(await owner.api.deleteMessage(message)).toMatchObject({ attachments: [] });
    await expect(await download(owner, picture.url)).toHaveStatus(404);
    await expect.poll(countStored).toBe(4);

    await member.api.deleteMe();
    await expect.poll(countStored).toBe(3);

    await server.db.query("update attachments set keep_until = now() where id = $1", [stale.id]);
    await expect(send(owner, id, "", [stale.id])).rejects.toBeApiError("VALIDATION_FAILED");
    await server.restart();
    await expect.poll(countStored).toBe(2);

    await owner.api.closeChatRoom({ id });
    await expect.poll(countStored).toBe(1);
    expect(await (await download(owner, fresh.url)).text()).toBe("Fresh");
  });
});
