import type { Locator, Page } from "@playwright/test";
import { phone } from "../fixtures/inspect.ts";
import { button, item, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { composer, createRoom, message, openRoom, post, postLines, roomList, timeline } from "./steps.ts";

const topOf = async (row: Locator): Promise<number> => Math.round((await row.boundingBox())?.y ?? Number.NaN);
const heightOf = (page: Page): Promise<number> => timeline(page).evaluate((list) => list.scrollHeight);

test("the view follows new messages, but holds still for a reader further up", async ({ ada, ben }) => {
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  await postLines(ada, room, 110);
  await openRoom(room, ada);
  await expect(message(page, "Line 110")).toBeInViewport();

  await post(ben, room, "Tall\n".repeat(12));
  await post(ben, room, "While at the bottom");
  await expect(message(page, "While at the bottom")).toBeInViewport();
  await page.setViewportSize(phone);
  await composer(page).fill("A\ngrowing\ncomposer");
  await expect(message(page, "While at the bottom")).toBeInViewport({ ratio: 0.9 });

  const olderPage = Promise.withResolvers<void>();
  await page.route(/beforeSeq/, (route) => olderPage.promise.then(() => route.continue()));
  const reading = message(page, "Line 65");
  // Rows are measured on the way up, which can leave the first press short of the top.
  await expect(async () => {
    await timeline(page).press("Home");
    await expect(reading).toBeInViewport({ timeout: 1000 });
    await expect(timeline(page)).toHaveJSProperty("scrollTop", 0, { timeout: 1000 });
  }).toPass();
  const [top, height] = [await topOf(reading), await heightOf(page)];

  olderPage.resolve();
  await expect.poll(() => heightOf(page)).toBeGreaterThan(height + 1000);
  await expect.poll(() => topOf(reading)).toBe(top);
  await post(ben, room, "While reading");
  await expect(page.getByRole("button", { name: "Jump to latest" })).toContainText("1 unread");
  expect(await topOf(reading)).toBe(top);

  await page.getByRole("button", { name: "Jump to latest" }).click();
  await expect(message(page, "While reading")).toBeInViewport();
  await expect(page).toHaveTitle(/^Room/);
});

test("a room with much unread opens where the reader left off", async ({ ada, ben }) => {
  const room = await createRoom([ada, ben]);
  await postLines(ben, room, 150);
  await ada.api.markRead({ id: room.id, seq: 30 });
  await visit(ada.page, "/chat");
  await expect(item(roomList(ada.page), room.name)).toContainText("99+ unread");
  const rail = ada.page.getByRole("navigation");
  expect(await rail.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);

  await item(roomList(ada.page), room.name).click();

  await expect(ada.page.getByRole("button", { name: "Jump to latest" })).toBeVisible();
  await expect(timeline(ada.page).getByText("New messages")).toBeInViewport();
  await expect(message(ada.page, "Line 31")).toBeInViewport();
  await expect(async () => {
    await timeline(ada.page).press("End");
    await expect(message(ada.page, "Line 150")).toBeInViewport({ timeout: 500 });
  }).toPass();
  await expect(ada.page).toHaveTitle(/^Room/);
});

test("a room is as it was left, with its place and an unfinished edit", async ({ ada }) => {
  const { page } = ada;
  const [room, other] = [await createRoom([ada]), await createRoom([ada])];
  await postLines(ada, room, 120);
  await openRoom(other, ada);
  await item(roomList(page), room.name).click();
  await expect(message(page, "Line 120")).toBeInViewport();
  const reading = message(page, "Line 40");
  await expect(async () => {
    await timeline(page).evaluate((list) => list.scrollBy(0, -333));
    await expect(reading).toBeInViewport({ ratio: 1, timeout: 200 });
  }).toPass({ intervals: [0] });
  await button(reading, "Edit").click();
  await page.getByLabel("Edit message").fill("Line forty");
  const top = await topOf(reading);

  await page.getByRole("link", { name: "Rooms" }).click();
  await expect(page).toHaveTitle(/^Rooms/);
  await page.goBack();

  await expect(page.getByLabel("Edit message")).toHaveValue("Line forty");
  await expect.poll(() => topOf(reading)).toBe(top);
  await item(roomList(page), other.name).click();
  await expect(composer(page)).toHaveValue("");
  await page.goBack();
  await expect.poll(() => topOf(reading)).toBe(top);
});

test("a search hit, in any script or case, opens its room at that message", async ({ ada, ben }) => {
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  await postLines(ben, room, 40);
  await post(ben, room, "明日の会議は100%オンライン, says Zoë");
  await postLines(ben, room, 80);
  await post(ben, await createRoom([ben]), "Zoë is not for Ada's eyes");
  const hits = page.getByRole("region", { name: "Search results" }).getByRole("link");
  await visit(page, "/chat");

  await page.getByLabel("Search chats").fill(room.name.toUpperCase());
  await expect(page.getByText("No messages found")).toBeVisible();
  await expect(item(roomList(page), room.name)).toBeVisible();

  for (const [query, match] of Object.entries({ ZOË: "Zoë", 会議: "会議", "0%": "0%" })) {
    await page.getByLabel("Search chats").fill(query);
    await expect(hits.locator("mark")).toHaveText([match]);
  }
  await hits.click();

  const found = timeline(page).locator("[aria-current]");
  await expect(page.getByRole("button", { name: "Jump to latest" })).toBeVisible();
  await expect(found).toContainText("明日の会議");
  await expect(found).toBeInViewport();

  await timeline(page).evaluate((list) => list.scrollBy(0, 700));
  await expect(found).not.toBeInViewport();
  await hits.click();
  await expect(found).toBeInViewport();

  await composer(page).fill("Back to now");
  await button(page, "Send").click();
  await expect(message(page, "Back to now")).toBeInViewport();
  await expect(message(page, "Line 80")).toBeInViewport();
  await expect(page).toHaveURL(`/chat/${room.id}`);

  await hits.click();
  await expect(found).toBeInViewport();
  await page.getByRole("button", { name: "Jump to latest" }).click();
  await expect(page).toHaveURL(`/chat/${room.id}`);
});
