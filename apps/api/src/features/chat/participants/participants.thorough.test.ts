import { expect } from "vitest";
import { test } from "#kit/testing";
import { directRoom, groupRoom, send } from "../scenes.testing.ts";

const ids = (page) => page.items.map((item) => item.id);

test("members are listed longest-standing first, and a room itself lists five", async ({ server }) => {
  const { owner, member, id } = await groupRoom(server);
  const expected = [owner.id, member.id];
  for (let count = 0; count < 5; count++) {
    const user = await server.addUser();
    await user.api.joinChatRoom({ id });
    expected.push(user.id);
  }

  const first = await owner.api.listParticipants({ id, limit: 4 });
  const second = await owner.api.listParticipants({ id, cursor: first.nextCursor });
  const room = await owner.api.getChatRoom({ id });

  expect([...ids(first), ...ids(second)]).toEqual(expected);
  expect([room.participantCount, room.participants.map((user) => user.id)]).toEqual([
    7,
    expected.slice(0, 5),
  ]);
  await expect(member.socket).toReceiveEvent("chat-room.changed", { revision: room.revision });
});

test("when several race for the last seat, one gets it", async ({ server }) => {
  const { owner, id } = await groupRoom(server, { maxParticipants: 3 });
  const racers = await Promise.all([1, 2, 3, 4].map(() => server.addUser()));

  const results = await Promise.allSettled(racers.map((racer) => racer.api.joinChatRoom({ id })));

  expect(results.map(({ reason }) => reason?.code ?? "ok").sort()).toEqual([
    "ROOM_FULL",
    "ROOM_FULL",
    "ROOM_FULL",
    "ok",
  ]);
  expect(await owner.api.getChatRoom({ id })).toMatchObject({ participantCount: 3 });
});

test("a private room takes an invite from any member, and joining uses it up", async ({ server }) => {
  const { member, outsider, id } = await groupRoom(server, { isPrivate: true });
  await expect(outsider.api.joinChatRoom({ id })).rejects.toThrow("invite-only");

  await member.api.createInvite({ id, userId: outsider.id });
  await member.api.createInvite({ id, userId: outsider.id });

  const invite = { chatRoom: { id, participantCount: 2 }, inviter: { id: member.id } };
  await expect(outsider.socket).toReceiveEvent("invite.created", invite);
  await expect(outsider.socket).not.toReceiveEvent("invite.created");
  expect(await outsider.api.listInvites()).toMatchObject({ items: [invite] });

  await outsider.api.joinChatRoom({ id });
  await expect(outsider.socket).toReceiveEvent("invite.removed", { chatRoomId: id });
  await expect(member.api.createInvite({ id, userId: outsider.id })).rejects.toBeApiError("CONFLICT");
  await outsider.api.leaveChatRoom({ id });
  await expect(outsider.api.joinChatRoom({ id })).rejects.toBeApiError("FORBIDDEN");
});

test("an invite outlasts a full room, and ends when declined", async ({ server }) => {
  const { owner, outsider, id } = await groupRoom(server, { isPrivate: true, maxParticipants: 2 });
  await owner.api.createInvite({ id, userId: outsider.id });

  await expect(outsider.api.joinChatRoom({ id })).rejects.toBeApiError("ROOM_FULL");
  await outsider.api.declineInvite({ id });

  await expect(outsider.socket).toReceiveEvent("invite.removed", { chatRoomId: id });
  expect(await outsider.api.listInvites()).toEqual({ items: [], nextCursor: null });
  await expect(owner.api.createInvite({ id, userId: crypto.randomUUID() })).rejects.toBeApiError("NOT_FOUND");
});

test("invites come page by page", async ({ server }) => {
  const [ada, ben] = [await server.addUser(), await server.addUser()];
  for (const name of ["a", "b", "c"]) {
    await ada.api.createInvite({ id: (await ada.api.createChatRoom({ name })).id, userId: ben.id });
  }
  const first = await ben.api.listInvites({ limit: 2 });
  const second = await ben.api.listInvites({ cursor: first.nextCursor });
  expect([...first.items, ...second.items].map((invite) => invite.chatRoom.name)).toEqual(["c", "b", "a"]);
});

test("a removed member is told why, loses the room, and needs an invite to come back", async ({ server }) => {
  const { owner, member, id } = await groupRoom(server);
  await send(owner, id, "before");

  await owner.api.removeParticipant({ id, userId: member.id });
  await send(owner, id, "after");

  await expect(member.socket).toReceiveEvent("chat-room.left", {
    chatRoomId: id,
    userId: member.id,
    reason: "kicked",
  });
  await expect(member.socket).not.toReceiveEvent("message.created", { messages: [{ content: "after" }] });
  expect(ids(await member.api.listChatRooms())).toEqual([]);
  expect(ids(await member.api.searchMessages({ q: "before" }))).toEqual([]);
  await expect(member.api.joinChatRoom({ id })).rejects.toThrow("need an invite");

  await owner.api.createInvite({ id, userId: member.id });
  await member.api.joinChatRoom({ id });
  await member.api.leaveChatRoom({ id });
  expect(await member.api.joinChatRoom({ id })).toMatchObject({ participantCount: 2 });
});

test("in a stream of sends, a removed member gets what came before the removal and nothing after", async ({
  server,
}) => {
  const { owner, member, id } = await groupRoom(server);
  const heard = [];
  member.socket.on("message.created", ({ messages }) =>
    heard.push(...messages.map((message) => message.seq)),
  );
  await server.db.query(`
    create table head_at_removal (seq int);
    create rule note as on delete to participants do also
      insert into head_at_removal select last_seq from chat_rooms`);

  let isRemoved = false;
  const senders = [1, 2, 3].map(async () => {
    while (!isRemoved) await send(owner, id, "Busy");
  });
  await expect(member.socket).toReceiveEvent("message.created");
  await owner.api.removeParticipant({ id, userId: member.id }).finally(() => {
    isRemoved = true;
  });
  await Promise.all(senders);
  await member.socket.ping();

  const [{ seq }] = (await server.db.query("table head_at_removal")).rows;
  expect(heard).toEqual(Array.from({ length: seq }, (_, index) => index + 1));
});

test("when the creator leaves the longest-standing member takes over, and an empty room closes", async ({
  server,
}) => {
  const { owner, member, outsider, id } = await groupRoom(server);
  await outsider.api.joinChatRoom({ id });

  await owner.api.leaveChatRoom({ id });

  await expect(member.socket).toReceiveEvent("chat-room.left", { userId: owner.id, reason: "left" });
  expect(await outsider.api.getChatRoom({ id })).toMatchObject({ creatorUserId: member.id });
  await Promise.all([member.api.leaveChatRoom({ id }), outsider.api.leaveChatRoom({ id })]);
  expect(ids(await owner.api.listLobby())).toEqual([]);
});

test("a member's new name raises the room's revision", async ({ server }) => {
  const { owner, member, id } = await groupRoom(server);
  const { revision } = await owner.api.getChatRoom({ id });
  await member.api.updateMe({ name: "Renamed" });
  await expect(owner.socket).toReceiveEvent("chat-room.changed", { chatRoomId: id, revision: revision + 1 });
});

test("a deleted account leaves its rooms and invites, and its messages stay", async ({ server }) => {
  const { owner, member, outsider, id: directId } = await directRoom(server);
  const { id } = await owner.api.createChatRoom({ name: "Shared" });
  await owner.api.createChatRoom({ name: "Alone" });
  await member.api.joinChatRoom({ id });
  await owner.api.createInvite({ id, userId: outsider.id });
  const messages = [await send(owner, id, "In the group"), await send(owner, directId, "To you")];

  await owner.api.deleteMe();

  await expect(member.socket).toReceiveEvent("chat-room.left", { chatRoomId: id, userId: owner.id });
  await expect(outsider.socket).toReceiveEvent("invite.removed", { chatRoomId: id });
  expect((await member.api.listLobby()).items).toMatchObject([
    { id, creatorUserId: member.id, participantCount: 1 },
  ]);
  for (const message of messages) {
    expect((await member.api.listMessages({ id: message.chatRoomId })).items).toEqual([message]);
  }
  await expect(send(member, directId, "Hello?")).rejects.toBeApiError("FORBIDDEN");
});

test("two accounts that share rooms can be deleted at once", async ({ server }) => {
  const { owner, member, outsider } = await directRoom(server);
  for (const [creator, joiner, name] of [
    [owner, member, "a"],
    [member, owner, "b"],
  ]) {
    await joiner.api.joinChatRoom(await creator.api.createChatRoom({ name }));
  }

  await Promise.all([owner.api.deleteMe(), member.api.deleteMe()]);

  expect(ids(await outsider.api.listLobby())).toEqual([]);
  expect((await server.db.query("select from chat_rooms")).rowCount).toBe(0);
});

test("a removal ends the invites that the member gave to that room, and no others", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server, { isPrivate: true });
  const elsewhere = await member.api.createChatRoom({ name: "Elsewhere" });
  const guest = await server.addUser();
  await member.api.createInvite({ id, userId: outsider.id });
  await member.api.createInvite({ id: elsewhere.id, userId: outsider.id });
  await owner.api.createInvite({ id, userId: guest.id });

  await owner.api.removeParticipant({ id, userId: member.id });

  await expect(outsider.socket).toReceiveEvent("invite.removed", { chatRoomId: id });
  await expect(outsider.api.joinChatRoom({ id })).rejects.toThrow("invite-only");
  expect((await outsider.api.listInvites()).items).toMatchObject([{ chatRoom: { id: elsewhere.id } }]);
  await guest.api.joinChatRoom({ id });
});

test("an invite that outlived a removal under an earlier release ends at the start", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server);
  await owner.api.removeParticipant({ id, userId: member.id });
  await owner.api.createInvite({ id, userId: member.id });
  const insert = "insert into invites (chat_room_id, user_id, inviter_user_id) values ($1, $2, $3)";
  await server.db.query(insert, [id, outsider.id, member.id]);

  await server.restart();

  await expect.poll(async () => (await outsider.api.listInvites()).items).toEqual([]);
  await member.api.joinChatRoom({ id });
});

test("the owner sees a room's invites, and withdraws one unless it was accepted", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server, { isPrivate: true });
  const guest = await server.addUser();
  await member.api.createInvite({ id, userId: outsider.id });
  await owner.api.createInvite({ id, userId: guest.id });

  const first = await owner.api.listRoomInvites({ id, limit: 1 });
  const second = await owner.api.listRoomInvites({ id, cursor: first.nextCursor });
  expect([...first.items, ...second.items]).toMatchObject([
    { invitee: { id: guest.id }, inviter: { id: owner.id } },
    { invitee: { id: outsider.id }, inviter: { id: member.id } },
  ]);

  await owner.api.withdrawRoomInvite({ id, userId: outsider.id });
  // As after a lost answer.
  await owner.api.withdrawRoomInvite({ id, userId: outsider.id });
  await expect(outsider.socket).toReceiveEvent("invite.removed", { chatRoomId: id });
  await expect(outsider.api.joinChatRoom({ id })).rejects.toThrow("invite-only");

  await guest.api.joinChatRoom({ id });
  await expect(owner.api.withdrawRoomInvite({ id, userId: guest.id })).rejects.toBeApiError("CONFLICT");
});
