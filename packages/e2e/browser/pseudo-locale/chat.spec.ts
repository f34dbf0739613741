import { randomUUID } from "node:crypto";
import type { Locator, Page } from "@playwright/test";
import type { ChatRoom, Message, NewChatRoom } from "@repo/models";
import { drawPicture } from "../fixtures/picture.ts";
import { expect, lostConnection, type Person } from "../fixtures/test.ts";
import {
  button,
  checkDialog,
  checkWith,
  field,
  numbered,
  pseudo,
  submit,
  test,
  text,
  tooLargeFile,
  visit,
  withoutLatinNames,
} from "./steps.ts";

test.use({ sharedStack: withoutLatinNames });

function createRoom({ api }: Person, settings?: Partial<NewChatRoom>): Promise<ChatRoom> {
  return api.createChatRoom({ name: numbered("Σχέδια"), description: "סקיצות ומסכים", ...settings });
}

function post(
  { api }: Person,
  { id }: ChatRoom,
  content: string,
  rest?: { attachmentIds?: string[]; replyToId?: string },
): Promise<Message> {
  return api.createMessage({ id, clientId: randomUUID(), content, ...rest });
}

const composer = (page: Page): Locator => page.getByRole("textbox", { name: pseudo("Message"), exact: true });
const message = (page: Page, words: string): Locator =>
  page.getByRole("article").filter({ hasText: words }).first();

test("the lists of chats, rooms and people", async ({ ada, ben, allowErrors }) => {
  allowErrors(/status of 403.*messages/);
  const { page } = ada;
  const [open, closed] = [await createRoom(ben), await createRoom(ben, { isPrivate: true })];
  const joined = await createRoom(ben);
  await ada.api.joinChatRoom({ id: joined.id });
  await post(ben, joined, "Καλημέρα σε όλους");
  await ben.api.createInvite({ id: closed.id, userId: ada.id });

  await visit(ada, `/chat/${open.id}`);
  await checkWith(text(page, "You are not in this room."), "room-from-outside");
  await visit(ada, "/chat/no-such-room");
  await checkWith(text(page, "There is no such room"), "room-missing");
  await visit(ada, "/chat");
  await checkWith(button(page, "Accept"), "chats");
  await checkDialog(button(page, "New room"), "new-room", async (dialog) => {
    await submit(dialog, { "Maximum members": "1" }, "Create room");
    await checkWith(dialog.locator("[aria-invalid=true]").first(), "new-room-mistakes");
  });
  await checkDialog(button(page, "New direct message"), "new-direct-message");
  await field(page, "Search chats").fill("Καλημέρα");
  await checkWith(page.locator("mark"), "search");
  await field(page, "Search chats").fill("Τίποτα");
  await checkWith(text(page, "No messages found"), "search-empty");

  await visit(ada, "/rooms");
  await checkWith(button(page, "Accept"), "rooms");
  await field(page, "Search rooms").fill("Τίποτα");
  await checkWith(text(page, "No rooms found"), "rooms-empty");
  await visit(ada, "/people");
  await field(page, "Search people").fill("Τίποτα");
  await checkWith(text(page, "Nobody found"), "people-empty");
  await field(page, "Search people").fill(ben.name);
  await button(page, "Message {name}", { name: ben.name }).click();
  await checkWith(text(page, "Say hello to get things going."), "direct-chat");
});

test("a room's details", async ({ ada, ben, newPerson }) => {
  const { page } = ada;
  const room = await createRoom(ada);
  await ben.api.joinChatRoom({ id: room.id });
  await ada.api.createInvite({ id: room.id, userId: (await newPerson("Chloe")).id });
  await visit(ada, `/chat/${room.id}`);

  await button(page, "Members and settings").click();
  await checkWith(text(page, "Withdraw"), "room-details");
  await checkDialog(button(page, "Remove {name}", { name: ben.name }), "room-remove-member");
  for (const action of ["Invite", "Edit room", "Leave room", "Delete room"])
    await checkDialog(button(page, action), `room-${action.split(" ")[0]?.toLowerCase()}`);
});

test("a conversation, in which my messages are on the left", async ({ ada, ben, allowErrors }) => {
  allowErrors(lostConnection, /status of 413/);
  const { page } = ada;
  const room = await createRoom(ada);
  await ben.api.joinChatRoom({ id: room.id });
  const picture = await drawPicture(page, "Λόφοι.png");
  const files = [new File([new Uint8Array(picture.buffer)], picture.name), new File(["Α"], "Ατζέντα.txt")];
  const uploads = await Promise.all(files.map((file) => ben.api.uploadAttachment({ file })));
  await post(ben, room, "", { attachmentIds: uploads.map(({ id }) => id) });
  await ada.api.deleteMessage({ id: (await post(ada, room, "Λάθος")).id });
  const { id } = await ada.api.editMessage({ id: (await post(ada, room, "של")).id, content: "שלום לכולם!" });
  await ben.api.addReaction({ id, emoji: "👍" });
  await post(ben, room, "Γεια σου!", { replyToId: id });
  await Promise.all([ada, ben].map((person) => visit(person, `/chat/${room.id}`)));

  const mine = message(page, "שלום לכולם!");
  const leftOf = async (part: Locator): Promise<number> =>
    (await part.locator("time").boundingBox())?.x ?? Number.NaN;
  await composer(ben.page).fill("Γράφω");
  await checkWith(page.getByText(pseudo("is typing…")), "conversation");
  expect(await leftOf(mine)).toBeLessThan(await leftOf(message(page, "Γεια σου!")));

  await checkDialog(page.getByAltText(picture.name), "lightbox");
  for (const action of ["React", "Delete"]) {
    await mine.hover();
    await checkDialog(button(mine, action), `message-${action.toLowerCase()}`);
  }
  // Its button is for touch screens.
  await field(mine, "Message actions").dispatchEvent("click");
  await checkWith(button(page, "Copy text"), "message-actions");
  await button(page.getByRole("dialog"), "Edit").click();
  await checkWith(text(page, "Editing"), "message-edit");
  await button(page, "Cancel editing").click();
  await mine.hover();
  await button(mine, "Reply").click();
  await page.locator("input[type=file]").setInputFiles(tooLargeFile);
  await checkWith(field(page, "Files to send").getByRole("alert"), "reply-and-refused-file");
  await button(page, "Remove {file}", { file: tooLargeFile.name }).click();

  await page.context().setOffline(true);
  await page.locator("input[type=file]").setInputFiles(picture);
  await composer(page).fill("Από το τρένο");
  await button(page, "Send").click();
  await checkWith(field(page, "Files on their way"), "conversation-offline");
});

test("the offer of notifications, and messages that are not sent", async ({ ada, ben, allowErrors }) => {
  allowErrors(lostConnection, /status of 4(03|04|13)/);
  const { page } = ada;
  const room = await createRoom(ben);
  await ada.api.joinChatRoom({ id: room.id });
  await post(ben, room, "Καλημέρα");
  // A headless browser has refused already.
  await page.addInitScript(() => Object.defineProperty(Notification, "permission", { value: "default" }));
  await visit(ada, `/chat/${room.id}`);
  await expect(message(page, "Καλημέρα")).toBeVisible();

  // Offline, the file is refused only after its message has been queued.
  await page.context().setOffline(true);
  await page.locator("input[type=file]").setInputFiles(tooLargeFile);
  await composer(page).fill("Είναι κανείς εδώ;");
  await button(page, "Send").click();
  await expect(button(page, "No thanks")).toBeVisible();
  await page.context().setOffline(false);
  await checkWith(button(page, "Discard"), "message-failed-and-offer");

  const dataTransfer = await page.evaluateHandle(() => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([], "a.txt"));
    return dragged;
  });
  await composer(page).dispatchEvent("dragover", { dataTransfer });
  await checkWith(text(page, "Drop files to attach them"), "drop-zone");

  await ben.api.removeParticipant({ id: room.id, userId: ada.id });
  await expect(field(page, "Not sent")).toBeVisible();
  await visit(ada, "/chat");
  await checkWith(text(page, "Not sent: you are no longer in that room"), "stranded");
});

test("a conversation that does not load", async ({ ada, allowErrors }) => {
  allowErrors(lostConnection);
  const { page } = ada;
  const room = await createRoom(ada);
  await post(ada, room, "Καλημέρα");
  await page.route(/\/messages(\?|$)/, (route) => route.abort());
  await visit(ada, `/chat/${room.id}`);
  await checkWith(text(page, "The messages did not load"), "messages-failed");

  await composer(page).fill("Από το τρένο");
  await button(page, "Send").click();
  const note = "Earlier messages did not load. Yours are sent once the connection is back.";
  await checkWith(text(page, note), "history-failed");
});
