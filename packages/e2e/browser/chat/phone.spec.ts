import type { Locator } from "@playwright/test";
import { inspect, phone } from "../fixtures/inspect.ts";
import { drawPicture } from "../fixtures/picture.ts";
import { button, item, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import {
  composer,
  createRoom,
  mark,
  message,
  messages,
  openDetails,
  openRoom,
  post,
  roomList,
  timeline,
} from "./steps.ts";

const onPhone = { viewport: phone, hasTouch: true, isMobile: true };

const boxOf = (target: Locator): Promise<DOMRect> =>
  target.evaluate((element) => element.getBoundingClientRect().toJSON());

async function longPress(target: Locator, until: Locator): Promise<void> {
  const browser = await target.page().context().newCDPSession(target.page());
  const { x, y, height } = await boxOf(target);
  await browser.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: x + 8, y: y + height / 2 }],
  });
  await expect(until).toBeVisible();
  await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("a finger writes lines, and reaches a message's actions only on purpose", async ({ ben, newPerson }) => {
  const ada = await newPerson("Ada", onPhone);
  const { page } = ada;
  const dialog = page.getByRole("dialog");
  const room = await createRoom([ada, ben]);
  await post(ben, room, "Where are you?");
  await visit(page, "/chat");
  await item(roomList(page), room.name).tap();
  await expect(page.getByRole("navigation")).toBeHidden();

  await composer(page).pressSequentially("On my\nway");
  await expect(composer(page)).toHaveValue("On my\nway");
  await button(page, "Send").tap();
  await expect(mark(page, "On my way", "Sent")).toBeVisible();

  const mine = message(page, "On my way");
  await expect(mine.getByRole("button")).toHaveAccessibleName("Message actions");
  await expect(button(mine, "Message actions").locator("..")).toHaveCSS("opacity", "1");
  await button(mine, "Message actions").tap();
  await button(dialog, "Delete").tap();
  await button(dialog, "Cancel").tap();

  await longPress(timeline(page).getByText("Where are you?"), dialog);
  await expect(button(dialog, "Delete")).toHaveCount(0);
  await button(dialog, "👍").tap();
  await expect(button(page, "👍 1")).toBeVisible();
  await button(message(page, "Where are you?"), "Message actions").tap();
  await button(dialog, "Reply").tap();
  await expect(composer(page)).toBeFocused();

  await button(mine, "Message actions").tap();
  await inspect(page, "message-actions");
});

test("Back closes what is open, one at a time, and only then leaves the room", async ({ newPerson }) => {
  const ada = await newPerson("Ada", onPhone);
  const { page } = ada;
  const dialog = page.getByRole("dialog");
  const room = await createRoom([ada]);
  const { buffer, name } = await drawPicture(page);
  const { id } = await ada.api.uploadAttachment({ file: new File([new Uint8Array(buffer)], name) });
  await post(ada, room, "The view", [id]);
  await visit(page, "/chat");
  await item(roomList(page), room.name).tap();

  await button(page, name).tap();
  await expect(dialog).toBeVisible();
  await page.goBack();
  await expect(dialog).toBeHidden();

  const details = await openDetails(page);
  await button(details, "Edit room").tap();
  await expect(dialog).toBeVisible();
  await page.goBack();
  await expect(dialog).toBeHidden();
  await expect(details).toBeVisible();
  await page.goBack();
  await expect(details).toBeHidden();

  // One that was closed by its own button costs no extra press.
  await button(page, name).tap();
  await button(dialog, "Close").tap();
  await page.goBack();
  await expect(item(roomList(page), room.name)).toContainText("You: The view");
  await expect(page).toHaveURL(/\/chat$/);
});

test("on its side, a phone fits a full composer, and a very long message folds", async ({ newPerson }) => {
  const ada = await newPerson("Ada", { ...onPhone, viewport: { width: 640, height: 360 } });
  const { page } = ada;
  const room = await createRoom([ada]);
  await post(ada, room, `First${"\n".repeat(2000)}Last`);
  await openRoom(room, ada);
  const heightOfMessage = async () => (await boxOf(messages(page))).height;

  await expect(button(page, "Show more")).toBeInViewport();
  expect(await heightOfMessage()).toBeLessThan(400);
  await button(page, "Show more").tap();
  await expect.poll(heightOfMessage).toBeGreaterThan(40_000);
  await expect(page.getByRole("button", { name: "Jump to latest" })).toBeVisible();
  expect((await boxOf(messages(page))).top).toBeGreaterThan(-400);
  const takesTapsWhileScrolling = await timeline(page).evaluate(async (list) => {
    list.scrollBy(0, 100);
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    return Boolean(document.elementFromPoint(600, 150)?.closest("article"));
  });
  expect(takesTapsWhileScrolling).toBe(true);
  await button(page, "Show less").tap();

  // The list treats a row that grows otherwise just after a scroll down.
  await button(page, "Show more").evaluate(async (more: HTMLElement) => {
    for (const block of ["end", "start"] as const) {
      more.scrollIntoView({ block });
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }
    more.click();
  });
  await expect(page.getByRole("button", { name: "Jump to latest" })).toBeVisible();
  await button(page, "Show less").tap();

  const files = ["a", "b", "c"].map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) }));
  await page.locator("input[type=file]").setInputFiles(files);
  await composer(page).fill("Line\n".repeat(9));
  await expect(button(page, "Remove c")).toBeInViewport();
  for (const part of [composer(page), button(page, "Send"), page.getByRole("heading", { name: room.name })])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test("what arrives behind the room's details or a dialog stays unread until it is seen", async ({
  ben,
  newPerson,
}) => {
  const ada = await newPerson("Ada", onPhone);
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  await post(ada, room, "Hello");
  await openRoom(room, ada);

  async function expectUnreadUntilClosed(text: string): Promise<void> {
    await post(ben, room, text);
    await expect(page.locator("article", { hasText: text })).toBeAttached();
    await expect(page).toHaveTitle(/^\(1\)/);
    expect(await ada.api.getChatRoom(room)).toMatchObject({ unreadCount: 1 });

    await page.goBack();
    await expect(timeline(page).getByText("New messages")).toBeVisible();
    await expect.poll(() => ada.api.getChatRoom(room)).toMatchObject({ unreadCount: 0 });
  }

  await expect(await openDetails(page)).toBeVisible();
  await expectUnreadUntilClosed("Behind the details");
  await longPress(message(page, "Hello"), page.getByRole("dialog"));
  await expectUnreadUntilClosed("Behind a dialog");
});
