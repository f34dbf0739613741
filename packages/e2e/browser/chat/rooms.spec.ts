import { inspect } from "../fixtures/inspect.ts";
import { button, item, submit, toasts, visit } from "../fixtures/steps.ts";
import { expect, test, unique } from "../fixtures/test.ts";
import {
  composer,
  confirm,
  createRoom,
  message,
  openDetails,
  openRoom,
  post,
  roomList,
  send,
} from "./steps.ts";

test("a new room shows in the lobby, where others join it until it is full", async ({
  ada,
  ben,
  newPerson,
  allowErrors,
}) => {
  allowErrors(/status of 409/);
  const name = unique("Book club");
  const taken = await createRoom([ben]);
  const cleo = await newPerson("Cleo");
  await Promise.all([ada, ben, cleo].map(({ page }) => visit(page, "/rooms")));
  for (const { page } of [ben, cleo]) await page.getByLabel("Search rooms").fill(name.toUpperCase());

  await button(ada.page, "New room").click();
  await expect(ada.page.getByRole("dialog")).toContainText("Everyone still sees its name, description");
  await expect(ada.page.getByLabel("Maximum members")).toHaveValue("25");
  await submit(
    ada.page,
    { Name: taken.name.toUpperCase(), Description: "One a month", "Maximum members": "2" },
    "Create room",
  );
  await expect(ada.page.getByLabel("Name", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await submit(ada.page, { Name: name }, "Create room");
  const details = await openDetails(ada.page);

  await expect(item(ben.page, name)).toContainText(/One a month.*1 of 2 members/);
  await button(ben.page, `Join ${name}`).click();
  await send(ben.page, "Thanks for having me");

  await expect(message(ada.page, "Thanks for having me")).toBeVisible();
  await expect(details.getByRole("listitem")).toContainText([ada.name, ben.name]);
  await expect(item(cleo.page, name)).toContainText(/2 of 2 members.*Full/);
});

test("an invite-only room takes an invite, which can be declined or accepted later", async ({ ada, ben }) => {
  const room = await createRoom([ada], { isPrivate: true });
  const invites = ben.page.getByRole("list", { name: "Invites" });
  await visit(ben.page, "/rooms");
  await ben.page.getByLabel("Search rooms").fill(room.name);
  await expect(item(ben.page, room.name)).toContainText("Invite-only");
  await expect(item(ben.page, room.name)).toContainText("Needs an invite");

  await openRoom(room, ada);
  await button(await openDetails(ada.page), "Invite").click();
  await ada.page.getByLabel("Search people").fill(ben.name);
  await button(ada.page, `Invite ${ben.name}`).click();
  await expect(toasts(ben.page)).toContainText(`${ada.name} invited you to ${room.name}`);
  await button(invites, "Decline").click();
  await expect(invites).toBeHidden();

  await ben.page.goto("about:blank");
  await ada.api.createInvite({ id: room.id, userId: ben.id });
  await visit(ben.page, "/chat");
  await button(invites, "Accept").click();
  await expect(composer(ben.page)).toBeVisible();
  await expect(invites).toBeHidden();
  await expect(button(ada.page, `Invited ${ben.name}`)).toBeHidden();
});

test("only the owner edits, removes and deletes, and those affected are told why", async ({
  ada,
  ben,
  allowErrors,
}) => {
  // A fetch of the room may be under way at the moment when it is lost.
  allowErrors(/status of 40[34].*chat-rooms/);
  const room = await createRoom([ada, ben]);
  const name = unique("Renamed");
  await openRoom(room, ada, ben);
  await expect((await openDetails(ben.page)).getByRole("button")).toHaveText(["", "Invite", "Leave room"]);
  await openDetails(ada.page);

  await button(ada.page, "Edit room").click();
  await submit(ada.page, { Name: name }, "Save room");
  await expect(ben.page.getByRole("heading", { name })).toBeVisible();

  await button(ada.page, `Remove ${ben.name}`).click();
  await confirm(ada.page, "Remove");
  await expect(toasts(ben.page)).toContainText(`You were removed from ${name}`);
  await expect(ben.page).toHaveURL(/\/chat$/);
  await expect(ben.page.getByText("No chats yet")).toBeVisible();

  await ada.api.createInvite({ id: room.id, userId: ben.id });
  await button(ben.page, "Accept").click();
  await expect(composer(ben.page)).toBeVisible();
  await button(ada.page, "Delete room").click();
  await confirm(ada.page, "Delete room");
  await expect(toasts(ben.page)).toContainText(`${name} was deleted`);
  for (const { page } of [ada, ben]) await expect(page).toHaveURL(/\/chat$/);
});

test("when the owner leaves, the other member takes over", async ({ ada, ben, allowErrors }) => {
  allowErrors(/status of 403.*chat-rooms/);
  await openRoom(await createRoom([ada, ben]), ada, ben);
  const details = await openDetails(ben.page);

  await button(await openDetails(ada.page), "Leave room").click();
  await confirm(ada.page, "Leave");

  await expect(ada.page.getByText("No chats yet")).toBeVisible();
  await expect(details.getByRole("listitem")).toHaveText([new RegExp(`${ben.name}.*Owner`)]);
  await expect(button(details, "Edit room")).toBeVisible();
});

test("a member who joined by a link and is removed while offline keeps only their own words", async ({
  ada,
  ben,
  allowErrors,
}) => {
  allowErrors(/ERR_INTERNET_DISCONNECTED/, /status of 403/);
  const room = await createRoom([ada], { description: "Sketches, screens and second opinions" });
  await post(ada, room, "Members only");
  await ben.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(ben.page, `/chat/${room.id}`);
  await expect(ben.page.getByRole("heading", { name: room.name })).toBeVisible();
  await button(ben.page, `Join ${room.name}`).click();
  await expect(message(ben.page, "Members only")).toBeVisible();

  await ben.page.context().setOffline(true);
  await expect(ben.page.getByRole("complementary")).toContainText("You are offline");
  await send(ben.page, "Written in a tunnel");
  await composer(ben.page).fill("Half a thought");
  await ada.api.removeParticipant({ id: room.id, userId: ben.id });
  await ben.page.context().setOffline(false);

  await expect(toasts(ben.page)).toContainText(`You are no longer in ${room.name}`);
  await expect(ben.page.getByText("Members only")).toHaveCount(0);
  const notSent = ben.page.getByRole("list", { name: "Not sent" }).getByRole("listitem");
  await expect(notSent).toContainText(["Written in a tunnel", "Half a thought"]);

  await visit(ben.page, `/chat/${room.id}`);
  await expect(item(ben.page, room.name)).toContainText(/You were removed.*Needs an invite/);
  await button(notSent.first(), "Copy").click();
  await expect(toasts(ben.page)).toContainText("Copied");
  expect(await ben.page.evaluate(() => navigator.clipboard.readText())).toBe("Written in a tunnel");
  await inspect(ben.page, "room-from-outside");
  await button(notSent.first(), "Discard").press("Enter");
  await expect(notSent).toContainText(["Half a thought"]);
  await expect(notSent).toBeFocused();
});

test("a deleted account's messages stay, as the confirmation says", async ({ ada, ben, allowErrors }) => {
  allowErrors(/status of 401/, /status of 404.*users/);
  const room = await createRoom([ada, ben]);
  await post(ben, room, "Goodbye");
  await post(ben, await ben.api.openDirectRoom({ userId: ada.id }), "It was a pleasure");
  await Promise.all([openRoom(room, ada), visit(ben.page, "/profile")]);
  await expect(message(ada.page, "Goodbye")).toContainText(ben.name);

  await button(ben.page, "Delete my account").click();
  await expect(ben.page.getByRole("dialog")).toContainText("Your messages stay, under “Deleted user”");
  await confirm(ben.page, "Delete account");

  await expect(message(ada.page, "Goodbye")).toContainText("Deleted user");
  await ada.page.reload();
  await expect(message(ada.page, "Goodbye")).toContainText("Deleted user");
  await item(roomList(ada.page), "It was a pleasure").click();
  await expect(ada.page.getByText("This account was deleted")).toBeVisible();
});
