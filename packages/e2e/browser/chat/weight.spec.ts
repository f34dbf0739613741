import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { languages, sourceLocale } from "@repo/models/language";
import { expect, type Person, test } from "../fixtures/test.ts";
import { createRoom, message, messages, openRoom, post, timeline } from "./steps.ts";

const budgetKb = 314;

async function weighChatPage({ page }: Person, roomId: string, locale: string): Promise<number> {
  const scripts: Promise<Buffer>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.body());
  });
  await page.goto(`/chat/${roomId}`);
  await expect(page.getByRole("article").getByText("Hello")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", locale);
  await page.waitForLoadState("networkidle");
  return (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
}

test(`the chat page loads at most ${budgetKb} KB of gzipped JavaScript, with its translations`, async ({
  ada,
  ben,
}) => {
  const room = await createRoom([ada, ben]);
  await post(ada, room, "Hello");
  const locale = Object.keys(languages).at(-1) ?? sourceLocale;
  await ben.api.updateMe({ locale });

  const first = await weighChatPage(ada, room.id, sourceLocale);
  const last = await weighChatPage(ben, room.id, locale);

  console.log(
    `The chat page loaded ${first.toFixed(1)} KB of gzipped JavaScript, and translated ${last.toFixed(1)} KB.`,
  );
  expect(Math.min(first, last)).toBeGreaterThan(0);
  expect(Math.max(first, last)).toBeLessThanOrEqual(budgetKb);
});

test("with 10,000 messages loaded, the DOM holds a screenful", async ({ ada }) => {
  const { page } = ada;
  const room = await createRoom([ada]);
  const template = await post(ada, room, "Hello");
  // One made-up page of history: scrolling through 200 real ones would take minutes.
  const items = Array.from({ length: 10_000 }, (_, index) => {
    const [id, seq] = [randomUUID(), 10_000 - index];
    return { ...template, id, clientId: id, seq, content: `Line ${seq}` };
  });
  await page.route(/\/messages\?/, async (route) =>
    route.fulfill({ response: await route.fetch(), json: { items, nextCursor: null } }),
  );
  const expectFewNodes = async (): Promise<void> => {
    expect(await messages(page).count()).toBeLessThan(60);
    expect(await page.locator("*").count()).toBeLessThan(2000);
  };

  await page.goto(`/chat/${room.id}?message=5000`);
  await expect(page.getByRole("button", { name: "Jump to latest" })).toBeVisible();
  await expect(message(page, "Line 5000")).toBeInViewport();
  await expectFewNodes();

  await timeline(page).evaluate((list) => list.scrollTo(0, 0));
  await expect(message(page, "Line 1")).toBeInViewport();
  await expectFewNodes();

  await page.getByRole("button", { name: "Jump to latest" }).click();
  await expect(message(page, "Line 10000")).toBeInViewport();
  await expectFewNodes();
});

test("a tab left open on a busy room keeps up, and lets old messages go", async ({ ada, ben }) => {
  const room = await createRoom([ada, ben]);
  await post(ada, room, "Hello");
  await openRoom(room, ada);
  await expect(message(ada.page, "Hello")).toBeVisible();

  for (let burst = 0; burst < 24; burst++) {
    await Promise.all(Array.from({ length: 50 }, () => post(ben, room, "Busy")));
  }
  await post(ben, room, "Quiet at last");

  await expect(message(ada.page, "Quiet at last")).toBeInViewport();
  const rowHeight = (await message(ada.page, "Quiet at last").boundingBox())?.height ?? 0;
  expect(await timeline(ada.page).evaluate((list) => list.scrollHeight)).toBeLessThan(1000 * rowHeight);
});
