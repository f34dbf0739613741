import { inspect, inspectLoadingAndError } from "../fixtures/inspect.ts";
import { drawPicture } from "../fixtures/picture.ts";
import { button, expectImageLoaded, item, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { createRoom, mark, message, openDetails, openRoom, post, send } from "./steps.ts";

test.describe("every chat page is accessible and fits a phone", () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/ERR_FAILED/));

  test("the room list", async ({ ada, ben }) => {
    const { page } = ada;
    await inspectLoadingAndError(page, "chats", "/chat", /v1\/chat-rooms(\/heads|\?|$)/);
    await visit(page, "/chat");
    await expect(page.getByText("No chats yet")).toBeVisible();
    await inspect(page, "chats-empty");

    await post(ben, await createRoom([ben, ada]), "Shall we move the review to Thursday morning instead?");
    await ben.api.createInvite({ id: (await createRoom([ben], { isPrivate: true })).id, userId: ada.id });
    await expect(button(page, "Accept")).toBeVisible();
    await inspect(page, "chats");

    await page.getByLabel("Search chats").fill("thursday");
    await expect(page.locator("mark")).toBeVisible();
    await inspect(page, "search");
    await page.getByLabel("Search chats").fill("friday");
    await expect(page.getByText("No messages found")).toBeVisible();
    await inspect(page, "search-empty");
  });

  test("the lobby", async ({ ada, ben }) => {
    const { page } = ada;
    const room = await createRoom([ben], { description: "Sketches, screens and second opinions" });
    await createRoom([ben], { isPrivate: true });
    await ben.api.createInvite({ id: room.id, userId: ada.id });

    await inspectLoadingAndError(page, "rooms", "/rooms", /chat-rooms\/lobby/);
    await visit(page, "/rooms");
    await expect(item(page, "second opinions").first()).toBeVisible();
    await inspect(page, "rooms");

    await page.getByLabel("Search rooms").fill("no such room");
    await expect(page.getByText("No rooms found")).toBeVisible();
    await inspect(page, "rooms-empty");
    await button(page, "New room").click();
    await inspect(page, "new-room");
  });

  test("a room without messages", async ({ ada, ben }) => {
    const { page } = ada;
    const room = await createRoom([ada, ben], { description: "Sketches, screens and second opinions" });
    await openRoom(room, ada);
    await expect(page.getByText("Say hello")).toBeVisible();
    await inspect(page, "room-empty");

    await expect(item(await openDetails(page), ben.name)).toBeVisible();
    await inspect(page, "room-details");
    await button(page, "Invite").click();
    await expect(page.getByRole("dialog").getByRole("listitem").first()).toBeVisible();
    await inspect(page, "invite");

    await post(ben, room, "Hello");
    await inspectLoadingAndError(page, "room", `/chat/${room.id}`, /\/messages/);
    await visit(page, "/chat/no-such-room");
    await expect(page.getByText("There is no such room")).toBeVisible();
    await inspect(page, "room-missing");
  });

  test("a room with every kind of message", async ({ ada, ben, allowErrors }) => {
    const { page } = ada;
    const room = await createRoom([ada, ben]);
    const picture = await drawPicture(page);
    const files = [
      new File([new Uint8Array(picture.buffer)], picture.name),
      new File(["Agenda"], "agenda.txt"),
    ];
    const uploads = await Promise.all(files.map((file) => ben.api.uploadAttachment({ file })));
    await ada.api.deleteMessage({ id: (await post(ada, room, "Oops")).id });
    await ada.api.editMessage({
      id: (await post(ada, room, "See")).id,
      content: "See https://example.com/plan",
    });
    await post(
      ben,
      room,
      "",
      uploads.map(({ id }) => id),
    );
    await post(ben, room, "مرحبا بالجميع!");

    await openRoom(room, ada);
    await expect(message(page, "مرحبا بالجميع!")).toBeVisible();
    await expectImageLoaded(page.getByAltText(picture.name));
    await inspect(page, "room");
    await button(page, picture.name).click();
    await inspect(page, "lightbox");
    await page.keyboard.press("Escape");

    allowErrors(/ERR_INTERNET_DISCONNECTED/);
    await page.context().setOffline(true);
    await send(page, "Written on the train");
    await expect(mark(page, "Written on the train", "Sending")).toBeVisible();
    await page.locator("input[type=file]").setInputFiles(picture);
    await expect(page.getByText("Waiting for a connection")).toBeVisible();
    await inspect(page, "room-offline");
    await expect(page.getByRole("button", { name: "Jump to latest" })).toBeHidden();
  });
});
