import { randomUUID } from "node:crypto";
import { expect, type Locator, type Page } from "@playwright/test";
import type { ChatRoom, Message, NewChatRoom } from "@repo/models";
import { button, item, visit } from "../fixtures/steps.ts";
import { type Person, unique } from "../fixtures/test.ts";

export type GroupRoom = ChatRoom & { name: string };

export const composer = (page: Page): Locator => page.getByRole("textbox", { name: "Message", exact: true });
export const timeline = (page: Page): Locator => page.getByRole("region", { name: "Messages", exact: true });
export const messages = (page: Page): Locator => timeline(page).getByRole("article");
export const roomList = (page: Page): Locator => page.getByRole("list", { name: "Chats" });

export function message(page: Page, text: string): Locator {
  // Not one that quotes it.
  const ownText = page.getByText(text, { exact: true }).and(page.locator(":not(button *)"));
  return messages(page).filter({ has: ownText });
}

/** One of my messages, in one state of delivery. */
export function mark(page: Page, text: string, state: "Sending" | "Sent" | "Seen" | "Not sent"): Locator {
  return message(page, text).getByRole("img", { name: state, exact: true });
}

export async function send(page: Page, text: string): Promise<void> {
  await composer(page).fill(text);
  await composer(page).press("Enter");
}

/** Sends without a browser. */
export function post(
  sender: Pick<Person, "api">,
  room: ChatRoom,
  content: string,
  attachmentIds?: string[],
): Promise<Message> {
  return sender.api.createMessage({ id: room.id, clientId: randomUUID(), content, attachmentIds });
}

/** Sends "Line 1", "Line 2"… in order. */
export async function postLines(sender: Person, room: ChatRoom, count: number): Promise<void> {
  for (let line = 1; line <= count; line++) await post(sender, room, `Line ${line}`);
}

export async function createRoom(
  [owner, ...members]: [Person, ...Person[]],
  settings?: Partial<NewChatRoom>,
): Promise<GroupRoom> {
  const name = unique("Room");
  const room = await owner.api.createChatRoom({ ...settings, name });
  for (const member of members) await member.api.joinChatRoom({ id: room.id });
  return { ...room, name };
}

export async function openRoom(room: ChatRoom, ...people: { page: Page }[]): Promise<void> {
  await Promise.all(
    people.map(async ({ page }) => {
      await visit(page, `/chat/${room.id}`);
      await expect(page.getByRole("region", { name: "Conversation" })).toBeVisible();
    }),
  );
}

/** A browser under test counts every tab as shown. */
export function setHidden(page: Page, isHidden: boolean): Promise<void> {
  return page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, isHidden);
}

export async function openDetails(page: Page): Promise<Locator> {
  await button(page, "Members and settings").click();
  return page.getByRole("region", { name: "Room details" });
}

export async function confirm(page: Page, label: string): Promise<void> {
  await button(page.getByRole("dialog"), label).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function startDirectChat(page: Page, name: string): Promise<void> {
  await button(page, "New direct message").click();
  await page.getByLabel("Search people").fill(name);
  await item(page.getByRole("dialog"), name).getByRole("button").click();
  await expect(page.getByRole("heading", { name })).toBeVisible();
  await expect(page.getByRole("dialog")).toBeHidden();
}
