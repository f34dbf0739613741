import { button, item, tabTo, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import {
  composer,
  confirm,
  createRoom,
  message,
  messages,
  openRoom,
  post,
  roomList,
  setHidden,
  timeline,
} from "./steps.ts";

test("the other side sees typing, a message, its edit and its deletion", async ({ ada, ben }) => {
  await openRoom(await createRoom([ada, ben]), ada, ben);

  await composer(ada.page).fill("Lunch at one");
  await expect(ben.page.getByText(`${ada.name} is typing…`)).toBeVisible();
  await composer(ada.page).press("Enter");
  await expect(message(ben.page, "Lunch at one")).toBeVisible();
  await expect(ben.page.getByText("is typing")).toBeHidden();
  await expect(ben.page.getByRole("log", { name: "New messages" })).toHaveText(
    new RegExp(`^${ada.name} in .*: Lunch at one$`),
  );
  await expect(ada.page.getByRole("log", { name: "New messages" })).toBeEmpty();
  await expect(button(ben.page, "Edit")).toHaveCount(0);

  await button(message(ada.page, "Lunch at one"), "Edit").click();
  await ada.page.getByLabel("Edit message").fill("Lunch at two");
  await button(ada.page, "Save").click();
  await expect(message(ben.page, "Lunch at two")).toContainText("edited");

  await button(message(ada.page, "Lunch at two"), "Delete").click();
  await confirm(ada.page, "Delete");
  await expect(messages(ben.page)).toContainText(["Message deleted"]);
  await expect(ben.page.getByText("Lunch at")).toHaveCount(0);
});

test("pasted code keeps its spaces through a draft, a send and an edit", async ({ ada, ben }) => {
  const room = await createRoom([ada, ben]);
  const code = "    if (ready) {\n    \tstart();";
  const shown = messages(ben.page).locator("[dir=auto]");
  await openRoom(room, ada, ben);

  await composer(ada.page).fill(code);
  await openRoom(room, ada);
  await composer(ada.page).press("Enter");
  await expect.poll(() => shown.allInnerTexts()).toEqual([code]);

  await button(messages(ada.page), "Edit").click();
  await ada.page.getByLabel("Edit message").fill(`\t${code}`);
  await button(ada.page, "Save").click();
  await expect.poll(() => shown.allInnerTexts()).toEqual([`\t${code}`]);
});

test("unread counts follow what is sent, deleted and read in another tab", async ({ ada, ben }) => {
  const room = await createRoom([ada, ben]);
  await ada.api.markRead({ id: room.id, seq: (await post(ben, room, "Read before")).seq });
  const tab = await ada.page.context().newPage();
  await visit(ada.page, "/chat");

  await post(ben, room, "First news");
  const mistake = await post(ben, room, "A mistake");
  await post(ben, room, "Last news");
  await expect(ada.page).toHaveTitle(/^\(3\) Chats/);
  await ben.api.deleteMessage({ id: mistake.id });
  await expect(ada.page).toHaveTitle(/^\(2\) Chats/);
  await expect(item(roomList(ada.page), room.name)).toContainText("2 unread");

  await openRoom(room, { page: tab });
  await expect(timeline(tab)).toContainText(/Today.*Read before.*New messages.*First news/);
  await expect(ada.page).toHaveTitle(/^Chats/);
  await expect(item(roomList(ada.page), room.name)).not.toContainText("unread");
});

test("an open room in a hidden tab is not read until the tab is shown", async ({ ada, ben }) => {
  const room = await createRoom([ada, ben]);
  await post(ada, room, "Back in a minute");
  await openRoom(room, ada);

  await setHidden(ada.page, true);
  await post(ben, room, "Are you there?");
  await expect(timeline(ada.page)).toContainText(/New messages.*Are you there/);
  await expect(ada.page).toHaveTitle(/^\(1\) Room/);

  await setHidden(ada.page, false);
  await expect(ada.page).toHaveTitle(/^Room/);
});

test("each room keeps its own draft, through a reload", async ({ ada }) => {
  const [first, second] = [await createRoom([ada]), await createRoom([ada])];
  await openRoom(first, ada);
  await composer(ada.page).fill("Half a thought");

  await item(roomList(ada.page), second.name).click();
  await expect(item(roomList(ada.page), first.name)).toContainText("Draft: Half a thought");
  await expect(composer(ada.page)).toHaveValue("");

  await ada.page.goBack();
  await ada.page.reload();
  await expect(composer(ada.page)).toHaveValue("Half a thought");
});

test("text stays text, in its own direction, with times in the browser's locale", async ({
  ada,
  newPerson,
}) => {
  const { page, ...reader } = await newPerson("Greta", { locale: "de-DE", timezoneId: "Asia/Kolkata" });
  const room = await createRoom([ada, { page, ...reader }]);
  const markup = '<img src=x onerror="alert(1)"> javascript:alert(1)';
  const { createdAt } = await post(ada, room, markup);
  await post(ada, room, "שלום!");
  await post(ada, room, "Read https://example.com/plan.");
  await openRoom(room, { page });

  await expect(message(page, markup).locator("img, a")).toHaveCount(0);
  await expect(timeline(page).getByRole("link")).toHaveAttribute("href", "https://example.com/plan");
  await expect(timeline(page).getByText("שלום!")).toHaveCSS("direction", "rtl");
  await expect(timeline(page).getByRole("heading").first()).toHaveText("Heute");
  await expect(message(page, markup).locator("time")).toHaveText(
    new Date(createdAt).toLocaleTimeString("de-DE", { timeStyle: "short", timeZone: "Asia/Kolkata" }),
  );
});

test("Enter that confirms an input method's conversion sends nothing", async ({ ada }) => {
  const { page } = ada;
  await openRoom(await createRoom([ada]), ada);
  const browser = await page.context().newCDPSession(page);
  await composer(page).focus();

  await browser.send("Input.imeSetComposition", { text: "にほん", selectionStart: 3, selectionEnd: 3 });
  await browser.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 13,
  });
  await browser.send("Input.insertText", { text: "日本" });
  await expect(composer(page)).toHaveValue("日本");

  await page.keyboard.press("Enter");
  await expect(messages(page)).toContainText(["日本"]);
  await expect(messages(page)).toHaveCount(1);
});

test("a whole conversation needs no mouse", async ({ ada, ben }) => {
  const { page } = ada;
  const press = (key: string): Promise<void> => page.keyboard.press(key);
  await visit(page, "/chat");

  await tabTo(button(page, "New direct message"));
  await press("Enter");
  await page.keyboard.type(ben.name);
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
  await tabTo(button(page, `Message ${ben.name}`));
  await press("Enter");
  await expect(composer(page)).toBeFocused();

  await page.keyboard.type("One");
  await press("Shift+Enter");
  await page.keyboard.type("Two\n");
  await expect(button(page, "Edit")).toBeAttached();
  await press("ArrowUp");
  await page.keyboard.type(" and three\n");
  await expect(messages(page)).toContainText([/One\sTwo and three/]);
  await expect(composer(page)).toBeFocused();

  await page.keyboard.type("See https://example.com\n");
  await expect(button(page, "Edit")).toHaveCount(2);
  await press("Shift+Tab");
  await press("Shift+Tab");
  await expect(timeline(page)).toBeFocused();
  await press("Tab");
  await expect(button(page, "Attach files")).toBeFocused();

  await press("Shift+Tab");
  await press("ArrowUp");
  await expect(messages(page).last()).toBeFocused();
  await press("ArrowUp");
  await tabTo(button(messages(page).first(), "Delete"));
  await press("Enter");
  await tabTo(button(page.getByRole("dialog"), "Delete"));
  await press("Enter");
  await expect(messages(page)).toContainText(["Message deleted", "See"]);
  await expect(messages(page).first()).toBeFocused();
});
