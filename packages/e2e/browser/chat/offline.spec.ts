import type { Page } from "@playwright/test";
import type { ChatRoom } from "@repo/models";
import { drawPicture } from "../fixtures/picture.ts";
import { expectConnected, expectImageLoaded, item, signIn, signOut } from "../fixtures/steps.ts";
import { expect, lostConnection, type Person, test } from "../fixtures/test.ts";
import { composer, createRoom, mark, message, messages, openRoom, post, roomList, send } from "./steps.ts";

test.beforeEach(({ allowErrors }) => allowErrors(lostConnection));

async function stored({ api }: Person, { id }: ChatRoom): Promise<string[]> {
  return (await api.listMessages({ id })).items.map(({ content }) => content).toReversed();
}

async function sendOffline(page: Page, text: string): Promise<void> {
  await expect(page.getByRole("complementary", { name: "Connection problem" })).toBeVisible();
  await send(page, text);
  await expect(mark(page, text, "Sending")).toBeVisible();
}

test("what two tabs write offline survives a reload, and arrives once and in order", async ({ ada, ben }) => {
  const room = await createRoom([ada, ben]);
  const tab = await ada.page.context().newPage();
  await openRoom(room, ada, { page: tab }, ben);

  await ada.page.context().setOffline(true);
  await sendOffline(ada.page, "One");
  await sendOffline(tab, "Two");
  await sendOffline(ada.page, "Three");
  await post(ben, room, "Meanwhile");
  await tab.close();
  await expect(ada.page.reload()).rejects.toThrow("ERR_INTERNET_DISCONNECTED");

  await ada.page.context().setOffline(false);
  await openRoom(room, { page: await ada.page.context().newPage() });

  await expect(messages(ben.page)).toContainText(["Meanwhile", "One", "Two", "Three"]);
  expect(await stored(ben, room)).toEqual(["Meanwhile", "One", "Two", "Three"]);
});

test("a page reloaded while the API is down recovers by itself, and sends", async ({ ada, stack }) => {
  const [room, other] = [await createRoom([ada]), await createRoom([ada])];
  await post(ada, room, "Before the crash");
  await openRoom(room, ada);

  await stack.stopApi();
  await sendOffline(ada.page, "During the crash");
  await item(roomList(ada.page), other.name).click();
  await sendOffline(ada.page, "In a room that never loaded");
  await ada.page.goBack();
  await ada.page.reload();
  await expect(mark(ada.page, "During the crash", "Sending")).toBeVisible();
  await ada.page.locator("input[type=file]").setInputFiles(await drawPicture(ada.page));
  await sendOffline(ada.page, "With a picture");
  await sendOffline(ada.page, "After the picture");
  await ada.page.reload();
  await expect(message(ada.page, "With a picture")).toContainText("Waiting for a connection");
  await composer(ada.page).pressSequentially("Still typing");
  await stack.startApi();

  await expect(mark(ada.page, "After the picture", "Sent")).toBeVisible();
  await expect(messages(ada.page)).toContainText([
    "Before the crash",
    "During the crash",
    "With a picture",
    "After the picture",
  ]);
  await expectImageLoaded(message(ada.page, "With a picture").getByAltText("hills.png"));
  await expect(composer(ada.page)).toBeFocused();
  await expect.poll(() => stored(ada, other)).toEqual(["In a room that never loaded"]);
});

test("the browser's next user neither sees nor sends what the last one left", async ({
  ada,
  ben,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  await openRoom(room, ada);
  await page.context().setOffline(true);
  await sendOffline(page, "Ada's unsent message");
  await composer(page).fill("Ada's draft");

  await page.context().clearCookies();
  await page.context().setOffline(false);
  await expect(page).toHaveURL(/\/sign-in/);
  await signIn(page, ben);
  await expect(composer(page)).toHaveValue("");
  await send(page, "From Ben");
  await expect(mark(page, "From Ben", "Sent")).toBeVisible();
  await expect(messages(page)).toHaveCount(1);
  expect(await stored(ben, room)).toEqual(["From Ben"]);

  await signOut(page);
  await signIn(page, ada);
  await expectConnected(page);
  await expect.poll(() => stored(ben, room)).toEqual(["From Ben", "Ada's unsent message"]);
});
