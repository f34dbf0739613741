import { chatLimits } from "@repo/models";
import { expect } from "vitest";
import { startServer, test } from "#kit/testing";
import { directRoom, groupRoom, send } from "../scenes.testing.ts";

const names = (page) => page.items.map((room) => room.name);

test("a pair has one direct room, even in a race", async ({ server }) => {
  const [ada, ben] = [await server.connectUser(), await server.connectUser()];

  const rooms = await Promise.all(
    [1, 2, 3, 4].flatMap(() => [
      ada.api.openDirectRoom({ userId: ben.id }),
      ben.api.openDirectRoom({ userId: ada.id }),
    ]),
  );

  expect(new Set(rooms.map((room) => room.id)).size).toBe(1);
  expect(rooms[0]).toMatchObject({ kind: "direct", participantCount: 2 });
  await expect(ben.socket).toReceiveEvent("chat-room.changed", { chatRoomId: rooms[0].id });
  await expect(ada.api.openDirectRoom({ userId: ada.id })).rejects.toBeApiError("VALIDATION_FAILED");
  await expect(ada.api.openDirectRoom({ userId: crypto.randomUUID() })).rejects.toBeApiError("NOT_FOUND");
});

test("a direct room cannot be changed, left or invited to", async ({ server }) => {
  const { owner, outsider, id } = await directRoom(server);
  await expect(owner.api.updateChatRoom({ id, name: "Ours" })).rejects.toBeApiError("FORBIDDEN");
  await expect(owner.api.closeChatRoom({ id })).rejects.toBeApiError("FORBIDDEN");
  await expect(owner.api.leaveChatRoom({ id })).rejects.toBeApiError("FORBIDDEN");
  await expect(owner.api.createInvite({ id, userId: outsider.id })).rejects.toBeApiError("FORBIDDEN");
});

test("a new room is public and for 25 unless it says otherwise", async ({ server }) => {
  const ada = await server.addUser();
  expect(await ada.api.createChatRoom({ name: "Design" })).toMatchObject({
    kind: "group",
    description: null,
    isPrivate: false,
    maxParticipants: 25,
    creatorUserId: ada.id,
    participants: [{ id: ada.id }],
    lastMessage: null,
  });
});

test("a name is taken whatever its case or invisible characters", async ({ server }) => {
  const { api } = await server.addUser();
  await api.createChatRoom({ name: "Straße Café" });
  const { id } = await api.createChatRoom({ name: "Other" });

  for (const name of ["STRASSE CAFÉ", "straße cafe\u0301", " Straße\u200d  Ca\u202efé", "Ｓtraße Café"]) {
    await expect(api.createChatRoom({ name })).rejects.toBeApiError("NAME_TAKEN");
    await expect(api.updateChatRoom({ id, name })).rejects.toBeApiError("NAME_TAKEN");
  }
  expect(await api.updateChatRoom({ id, name: "OTHER" })).toMatchObject({ name: "OTHER" });
});

test("the lobby pages and searches group rooms, private ones too", async ({ server }) => {
  const { owner, outsider } = await directRoom(server);
  await owner.api.createChatRoom({ name: "beta", description: "50% off", isPrivate: true });
  await owner.api.createChatRoom({ name: "Gamma" });
  await owner.api.createChatRoom({ name: "Alpha" });

  const first = await outsider.api.listLobby({ limit: 2 });
  expect(first.items).toMatchObject([
    { name: "Alpha" },
    { name: "beta", isPrivate: true, participantCount: 1 },
  ]);
  expect(names(await outsider.api.listLobby({ cursor: first.nextCursor }))).toEqual(["Gamma"]);
  expect(names(await outsider.api.listLobby({ q: "%" }))).toEqual(["beta"]);
  expect(names(await outsider.api.listLobby({ q: "GAM" }))).toEqual(["Gamma"]);
  expect(names(await outsider.api.listLobby({ q: "#gamma" }))).toEqual(["Gamma"]);
  expect(names(await outsider.api.listLobby({ q: "% béta" }))).toEqual(["beta"]);
});

test("the lobby gives one group room to anyone, and says who needs an invite", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server);
  const direct = await owner.api.openDirectRoom({ userId: member.id });
  async function needsInvite({ api }) {
    const room = await api.getLobbyRoom({ id });
    expect((await api.listLobby()).items).toEqual([room]);
    return room.needsInvite;
  }

  await owner.api.removeParticipant({ id, userId: member.id });
  expect([await needsInvite(member), await needsInvite(outsider)]).toEqual([true, false]);
  await owner.api.createInvite({ id, userId: member.id });
  await member.api.joinChatRoom({ id });
  expect(await needsInvite(member)).toBe(false);
  await owner.api.updateChatRoom({ id, isPrivate: true });
  expect(await needsInvite(outsider)).toBe(true);

  for (const id of [direct.id, crypto.randomUUID()])
    await expect(owner.api.getLobbyRoom({ id })).rejects.toBeApiError("NOT_FOUND");
});

test("a cursor works after any name, and a forged one is refused", async ({ server }) => {
  const { api } = await server.addUser();
  for (const name of [`a${"\ufdfa".repeat(59)}`, "b"]) await api.createChatRoom({ name });
  const { nextCursor } = await api.listLobby({ limit: 1 });
  expect(names(await api.listLobby({ cursor: nextCursor }))).toEqual(["b"]);

  for (const time of ["0000-01-01T00:00:00.000Z", `2020-01-01T00:00:00.${"1".repeat(200)}Z`]) {
    const cursor = Buffer.from(JSON.stringify([time, crypto.randomUUID()])).toString("base64url");
    await expect(api.listChatRooms({ cursor })).rejects.toBeApiError("VALIDATION_FAILED");
  }
});

test("a change reaches the members and those who watch the lobby, and leaves the rest as it was", async ({
  server,
}) => {
  const { owner, member, outsider, id } = await groupRoom(server, {
    description: "Plans",
    maxParticipants: 3,
  });
  await outsider.socket.emit("lobby.watch", { isWatching: true });

  const room = await owner.api.updateChatRoom({ id, isPrivate: true });

  expect(room).toMatchObject({ isPrivate: true, description: "Plans", maxParticipants: 3 });
  await expect(member.socket).toReceiveEvent("chat-room.changed", {
    chatRoomId: id,
    revision: room.revision,
  });
  await expect(outsider.socket).toReceiveEvent("lobby.changed", { chatRoomId: id });
  await expect(outsider.socket).not.toReceiveEvent("chat-room.changed");
  await expect(member.socket).not.toReceiveEvent("lobby.changed");

  await outsider.socket.emit("lobby.watch", { isWatching: false });
  await owner.api.updateChatRoom({ id, description: null });
  await expect(outsider.socket).not.toReceiveEvent("lobby.changed");
});

test("a room cannot be made smaller than it is", async ({ server }) => {
  const { owner, outsider, id } = await groupRoom(server);
  await outsider.api.joinChatRoom({ id });
  await expect(owner.api.updateChatRoom({ id, maxParticipants: 2 })).rejects.toBeApiError(
    "VALIDATION_FAILED",
  );
});

test("closing a room tells its members and invitees, and frees its name", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server, { name: "Design" });
  await member.api.createInvite({ id, userId: outsider.id });
  await send(member, id, "Soon gone");

  await owner.api.closeChatRoom({ id });

  await expect(member.socket).toReceiveEvent("chat-room.left", {
    chatRoomId: id,
    userId: member.id,
    reason: "closed",
  });
  await expect(outsider.socket).toReceiveEvent("invite.removed", { chatRoomId: id });
  await expect(send(member, id, "Hello?")).rejects.toBeApiError("NOT_FOUND");
  expect((await server.db.query("select from messages")).rowCount).toBe(0);
  await member.api.createChatRoom({ name: "Design" });
});

test("my rooms come latest activity first, and paging skips none that share a time", async ({ server }) => {
  const ada = await server.connectUser();
  const rooms = await Promise.all(["a", "b", "c", "d"].map((name) => ada.api.createChatRoom({ name })));
  await server.db.query("update chat_rooms set last_activity_at = '2020-01-01'");
  await send(ada, rooms[2].id, "Latest");

  const first = await ada.api.listChatRooms({ limit: 2 });
  const second = await ada.api.listChatRooms({ cursor: first.nextCursor });

  expect(first.items[0]).toMatchObject({ name: "c", lastMessage: { content: "Latest" } });
  expect([...names(first), ...names(second)].sort()).toEqual(["a", "b", "c", "d"]);
});

test("unread counts others' undeleted messages since joining, up to its cap", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server);
  const unread = async (user) => (await user.api.getChatRoom({ id })).unreadCount;

  const first = await send(owner, id, "One");
  await send(owner, id, "Two");
  await send(member, id, "Mine");
  expect(await unread(member)).toBe(2);
  await owner.api.deleteMessage({ id: first.id });
  expect(await unread(member)).toBe(1);

  expect(await outsider.api.joinChatRoom({ id })).toMatchObject({ unreadCount: 0, lastReadSeq: 3 });
  await Promise.all(Array.from({ length: chatLimits.unreadCount + 5 }, () => send(owner, id, "More")));
  expect(await unread(outsider)).toBe(chatLimits.unreadCount);
});

test("the read mark only rises, stops at the head, and in a group reaches only my own tabs", async ({
  server,
}) => {
  const { owner, member, id } = await groupRoom(server);
  const otherTab = await server.connect(member);
  for (const content of ["One", "Two"]) await send(owner, id, content);

  await member.api.markRead({ id, seq: Number.MAX_SAFE_INTEGER });
  await member.api.markRead({ id, seq: 1 });

  expect(await member.api.getChatRoom({ id })).toMatchObject({ lastReadSeq: 2, unreadCount: 0 });
  await expect(otherTab.socket).toReceiveEvent("chat-room.read", {
    chatRoomId: id,
    userId: member.id,
    seq: 2,
  });
  await expect(otherTab.socket).not.toReceiveEvent("chat-room.read");
  await expect(owner.socket).not.toReceiveEvent("chat-room.read");
  expect(await owner.api.getChatRoom({ id })).toMatchObject({ peerLastReadSeq: null });
});

test("in a direct room the other side sees what was read", async ({ server }) => {
  const { owner, member, id } = await directRoom(server);
  await send(owner, id, "Seen?");

  await member.api.markRead({ id, seq: 1 });

  await expect(owner.socket).toReceiveEvent("chat-room.read", { userId: member.id, seq: 1 });
  expect((await owner.api.listChatRoomHeads()).items).toEqual([
    { chatRoomId: id, version: 1, revision: 1, lastReadSeq: 0, peerLastReadSeq: 1 },
  ]);
});

test("the epoch outlasts a restart of the API, and changes when the data is restored", async ({ server }) => {
  const { api } = await server.addUser();
  const { epoch } = await api.listChatRoomHeads();

  await server.restart();
  expect(await api.listChatRoomHeads()).toMatchObject({ epoch });

  const columns =
    "id, chat_room_id, sender_user_id, client_id, seq, version, content, attachments, created_at";
  await server.db.query(`
    create temporary table backup as select ${columns} from messages;
    truncate messages;
    insert into messages (${columns}) table backup`);
  expect((await api.listChatRoomHeads()).epoch).not.toBe(epoch);
});

test("development starts with rooms to read, once", async () => {
  const server = await startServer({ NODE_ENV: "development" });
  await server.restart();
  const { api } = server.client();
  const { token } = await api.signIn((await api.getAuthOptions()).demoAccounts[0]);

  expect(names(await server.client(token).api.listChatRooms()).sort()).toEqual(["Design", "General", null]);

  for (const account of (await api.getAuthOptions()).demoAccounts) {
    const { token, user } = await api.signIn(account);
    const own = server.client(token).api;
    for (const { id, lastReadSeq } of (await own.listChatRooms()).items) {
      const unread = (await own.listMessages({ id })).items.filter(({ seq }) => seq > lastReadSeq);
      expect(
        unread.map((message) => message.senderUserId),
        "has read what they answered",
      ).not.toContain(user.id);
    }
  }
});
