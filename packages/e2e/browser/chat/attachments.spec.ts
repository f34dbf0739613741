import { readFile } from "node:fs/promises";
import type { JSHandle, Locator, Page } from "@playwright/test";
import { limits } from "@repo/models";
import { drawPicture, type FilePayload } from "../fixtures/picture.ts";
import { button, expectImageLoaded } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { recordSound, recordVideo, silence } from "./media.ts";
import { composer, createRoom, message, openRoom, post, timeline } from "./steps.ts";

function transferOf(page: Page, { name, buffer }: FilePayload): Promise<JSHandle<DataTransfer>> {
  return page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...buffer] },
  );
}

/** Resolves to where playback is once the seek has finished. */
function seek(player: Locator, seconds: number): Promise<number> {
  return player.evaluate(async (media: HTMLMediaElement, seconds) => {
    const next = (event: string): Promise<unknown> =>
      new Promise((resolve) => media.addEventListener(event, resolve));
    if (media.readyState === 0) await next("loadedmetadata");
    media.currentTime = seconds;
    await next("seeked");
    return media.currentTime;
  }, seconds);
}

test("files go in by picker, paste and drop, and come out viewable, playable and named", async ({
  ada,
  ben,
}) => {
  await openRoom(await createRoom([ada, ben]), ada, ben);
  const notes = { name: "議事録 №1.txt", mimeType: "text/plain", buffer: Buffer.from("Minutes") };

  const [picker] = await Promise.all([
    ada.page.waitForEvent("filechooser"),
    button(ada.page, "Attach files").click(),
  ]);
  await picker.setFiles([await recordVideo(ada.page), silence(120)]);
  await composer(ada.page).evaluate(
    (field, clipboardData) =>
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })),
    await transferOf(ada.page, notes),
  );
  const dataTransfer = await transferOf(ada.page, await drawPicture(ada.page));
  await composer(ada.page).dispatchEvent("dragover", { dataTransfer });
  await ada.page.getByText("Drop files to attach them").dispatchEvent("drop", { dataTransfer });
  await button(ada.page, "Send").click();

  await expectImageLoaded(timeline(ben.page).getByAltText("hills.png"));
  expect(await seek(timeline(ben.page).locator("audio"), 100)).toBe(100);
  expect(await seek(timeline(ben.page).locator("video"), 0.5)).toBe(0.5);

  const [download] = await Promise.all([
    ben.page.waitForEvent("download"),
    button(ben.page, `Download ${notes.name}`).click(),
  ]);
  expect(download.suggestedFilename()).toBe(notes.name);
  expect(await readFile(await download.path(), "utf8")).toBe("Minutes");

  await button(ben.page, "hills.png").press("Enter");
  await expect(ben.page.getByRole("dialog").getByAltText("hills.png")).toHaveJSProperty("naturalWidth", 1200);
  // The browser has cached this picture, from a request without CORS.
  await Promise.all([
    ben.page.waitForEvent("download"),
    button(ben.page.getByRole("dialog"), "Download hills.png").click(),
  ]);
  await ben.page.keyboard.press("Escape");
  await expect(button(ben.page, "hills.png")).toBeFocused();
});

test("a recording of sound alone gets a sound player, and a TIFF of several pages a preview", async ({
  ada,
}) => {
  const { page } = ada;
  await openRoom(await createRoom([ada]), ada);
  const scan = await readFile(
    new URL("../../../../apps/api/src/platform/media/fixtures/pages.tiff", import.meta.url),
  );

  // A browser makes sound only after a gesture.
  await composer(page).click();
  await page
    .locator("input[type=file]")
    .setInputFiles([await recordSound(page), { name: "scan.tiff", mimeType: "image/tiff", buffer: scan }]);
  await button(page, "Send").click();

  await expect(timeline(page).locator("audio")).toHaveJSProperty("readyState", 4);
  await expectImageLoaded(timeline(page).getByAltText("scan.tiff"));
  await button(page, "scan.tiff").click();
  await expect(page.getByRole("dialog").getByAltText("scan.tiff")).toHaveJSProperty("naturalWidth", 64);
});

test("an upload shows its progress, and cancelling it gives back the message that waited", async ({
  ada,
}) => {
  const { page } = ada;
  await openRoom(await createRoom([ada]), ada);
  const browser = await page.context().newCDPSession(page);
  await browser.send("Network.enable");
  await browser.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 100_000,
  });

  await composer(page).fill("Here it is");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "big.bin", mimeType: "", buffer: Buffer.alloc(10_000_000) });
  await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", /^[1-9]\d?$/);
  await composer(page).press("Enter");
  await expect(composer(page)).toHaveValue("");
  await expect(message(page, "Here it is").getByRole("progressbar")).toBeVisible();

  await Promise.all([
    page.waitForEvent("requestfailed", (request) => request.url().includes("/attachments")),
    button(page, "Cancel big.bin").click(),
  ]);
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(composer(page)).toHaveValue("Here it is");
  await expect(page.getByText("No messages yet").last()).toBeVisible();
});

test("a file over the limit is refused, with the limit", async ({ ada, allowErrors }) => {
  allowErrors(/status of 413/);
  await openRoom(await createRoom([ada]), ada);
  const dataTransfer = await ada.page.evaluateHandle((size) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(size)], "huge.bin"));
    return transfer;
  }, limits.uploadBytes * 1.1);

  await composer(ada.page).dispatchEvent("drop", { dataTransfer });

  await expect(ada.page.getByRole("list", { name: "Files to send" })).toContainText("100 MB");
});

test("a picture has its place before it loads", async ({ ada, ben }) => {
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  const { buffer, name } = await drawPicture(page);
  const { id, thumbnailUrl } = await ben.api.uploadAttachment({
    file: new File([new Uint8Array(buffer)], name),
  });
  await post(ben, room, "Above");
  await post(ben, room, "Below", [id]);
  const download = Promise.withResolvers<void>();
  await page.route(String(thumbnailUrl), (route) => download.promise.then(() => route.continue()));
  await openRoom(room, ada);
  await expect(message(page, "Below")).toBeInViewport();
  const before = await message(page, "Below").boundingBox();

  download.resolve();
  await expectImageLoaded(page.getByAltText(name));

  expect((await message(page, "Below").boundingBox())?.height).toBe(before?.height);
});
