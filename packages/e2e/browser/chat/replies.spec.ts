import { inspect } from "../fixtures/inspect.ts";
import { button, item } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import {
  composer,
  createRoom,
  message,
  messages,
  openRoom,
  post,
  postLines,
  roomList,
  send,
} from "./steps.ts";

test("a quote leads to its message, however old, and follows its edit and deletion", async ({ ada, ben }) => {
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  const question = await post(ben, room, "Tea or coffee?");
  await postLines(ada, room, 110);
  await page.goto(`/chat/${room.id}?message=1`);

  await button(message(page, "Tea or coffee?"), "Reply").click();
  await expect(composer(page)).toBeFocused();
  await expect(page.getByText(`Replying to ${ben.name}`)).toBeVisible();
  await send(page, "Tea");
  await expect(page.getByText("Replying to")).toBeHidden();
  const quote = message(page, "Tea").getByRole("button", { name: "In reply to" });
  await expect(quote).toContainText(`${ben.name} Tea or coffee?`);
  await expect(quote).toBeInViewport();

  await openRoom(room, ada);
  await ben.api.editMessage({ id: question.id, content: "Tea or **cocoa**?" });
  await expect(quote).toContainText("Tea or cocoa?");
  await quote.press("Enter");
  await expect(message(page, "Tea or cocoa?")).toBeInViewport();
  await expect(message(page, "Tea or cocoa?")).toBeFocused();

  await page.getByRole("button", { name: "Jump to latest" }).click();
  await expect(quote).toBeInViewport();
  await ben.api.deleteMessage({ id: question.id });
  await expect(quote).toContainText("Message deleted");
});

test("reactions and formatting show live, and their code is fetched at first use", async ({ ada, ben }) => {
  const { page } = ada;
  const room = await createRoom([ada, ben]);
  const first = await post(ben, room, "It works");
  await openRoom(room, ada);
  const reactions = message(page, "It works").getByRole("list", { name: "Reactions" }).getByRole("button");
  const nextScript = () => page.waitForRequest((request) => request.resourceType() === "script");
  await expect(message(page, "It works")).toBeVisible();

  const text = "**Bold**, _italic_, `<b>code</b>`\n```sh\n  pnpm dev\n```";
  await Promise.all([nextScript(), send(page, text)]);
  await expect(messages(page).locator("strong, em, code")).toHaveText([
    "Bold",
    "italic",
    "<b>code</b>",
    "pnpm dev",
  ]);
  await expect(item(roomList(page), room.name)).toContainText("Bold, italic, <b>code</b> pnpm dev");
  await expect.poll(async () => (await ben.api.listMessages({ id: room.id })).items[0]?.content).toBe(text);

  await Promise.all([nextScript(), button(message(page, "It works"), "React").click()]);
  await page.getByLabel("Search emoji").fill("Face with");
  await expect(button(page, "🤕")).toBeVisible();
  await inspect(page, "emoji");
  await page.getByLabel("Search emoji").fill("rocket");
  await button(page, "🚀").click();
  await expect(reactions).toHaveText(["🚀 1"]);
  await button(message(page, "It works"), "React").click();
  await page.getByLabel("Search emoji").fill("👩🏽‍💻");
  await button(page, "👩🏽‍💻").click();
  await ben.api.addReaction({ id: first.id, emoji: "🚀" });
  await expect(reactions).toHaveText(["🚀 2", "👩🏽‍💻 1"]);

  await reactions.first().click();
  await expect(reactions.first()).toHaveAttribute("aria-pressed", "false");
  await expect(reactions.first()).toHaveAttribute("title", ben.name);
  await ben.api.createMessage({
    id: room.id,
    clientId: "reply",
    content: "Try `pnpm test` too",
    replyToId: first.id,
  });
  await button(messages(page).last(), "Reply").click();
  await inspect(page, "replies-and-reactions");
});
