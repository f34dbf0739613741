import { buildPage, setupMocks } from "@repo/testing";
import { buildChatRoom, buildInvite } from "@repo/testing/chat";
import { describe, expect, test } from "vitest";
import { setUpChat, slowReply } from "./chat.testing.ts";

const mocks = setupMocks();
const { http, socket } = mocks;
const deleted = { content: "", deletedAt: "2025-01-02T00:00:00Z" };

describe("loading", () => {
  test("reads every page, and fetches a room that the pages skipped", async () => {
    const { server, openTab } = setUpChat(mocks);
    server.rooms.push(buildChatRoom(), buildChatRoom());
    http
      .route("listChatRooms")
      .reply(({ query }) =>
        query.cursor ? buildPage([server.rooms[1]]) : buildPage([server.rooms[0]], "next"),
      );

    const { chat } = await openTab();

    await expect.poll(() => chat.rooms.get().items).toHaveLength(3);
  });

  test("retries by itself after a temporary failure", async () => {
    const { openTab } = setUpChat(mocks);
    http.route("listChatRoomHeads").fail("UNAVAILABLE", { once: true });

    const { chat } = await openTab();

    await expect.poll(() => chat.rooms.get().items).toHaveLength(1);
  });

  test("a refusal stays on show until refresh is called", async () => {
    const { openTab } = setUpChat(mocks);
    http.route("listChatRoomHeads").fail("FORBIDDEN", { once: true });

    const { chat } = await openTab();
    expect(chat.rooms.get()).toMatchObject({ status: "failed", error: { code: "FORBIDDEN" } });
    chat.refresh();

    await expect.poll(() => chat.rooms.get().status).toBe("ready");
  });

  test("stop and start may repeat, and what happened in between is caught up", async () => {
    const { server, id, connectTab, announce } = setUpChat(mocks);
    const { chat, room } = await connectTab();

    chat.stop();
    announce(server.add(id));
    expect(room().unreadCount).toBe(0);
    chat.start();
    chat.start();

    await expect.poll(room).toEqual(server.room(id));
  });
});

describe("messages", () => {
  test("update the room at once and move it to the top, leaving other rooms' objects alone", async () => {
    const { server, id, connectTab, announce } = setUpChat(mocks);
    server.rooms.push(buildChatRoom({ createdAt: "2025-01-01T12:00:00.500Z" }));
    const { chat } = await connectTab();
    const [other] = chat.rooms.get().items;

    announce(server.add(id), server.add(id, { senderUserId: server.me.id }));

    expect(chat.rooms.get().items[0]).toEqual({ ...server.room(id), unreadCount: 1 });
    expect(chat.rooms.get().items[1]).toBe(other);
  });

  test("count once each, in any order and however often they come", async () => {
    const { server, id, connectTab, announce } = setUpChat(mocks);
    const { room } = await connectTab();
    const [first, second] = [server.add(id), server.add(id)];
    const deletion = server.change(first.id, deleted);

    announce(deletion, second, second, first, deletion, first);

    expect(room()).toEqual({ ...server.room(id), unreadCount: 1 });
  });

  test("a gap is repaired without waiting for the next check", async () => {
    const { server, id, connectTab, announce } = setUpChat(mocks);
    const { room } = await connectTab();

    server.add(id);
    announce(server.add(id));

    await expect.poll(room).toEqual({ ...server.room(id), unreadCount: 2 });
  });

  test("the unread count stops at 100, and is asked for when a deletion may lower it", async () => {
    const { server, id, connectTab, announce } = setUpChat(mocks, 100);
    const { room } = await connectTab();

    announce(server.add(id));
    expect(room().unreadCount).toBe(100);
    announce(server.change(server.messages[0].id, deleted));
    await expect.poll(room).toEqual({ ...server.room(id), unreadCount: 100 });
    announce(server.change(server.messages[1].id, deleted));
    await expect.poll(room).toEqual({ ...server.room(id), unreadCount: 99 });
  });

  test("a slow response does not undo the events that overtook it", async () => {
    const { server, id, connectTab, announce } = setUpChat(mocks);
    const { room } = await connectTab();
    const slow = slowReply(() => server.room(id));
    http.route("getChatRoom").reply(slow.reply);

    server.rooms[0] = { ...server.rooms[0], name: "Renamed", revision: 2 };
    socket.push("chat-room.changed", { chatRoomId: id, revision: 2 });
    await slow.asked;
    announce(server.add(id));
    slow.release();

    await expect.poll(() => room().name).toBe("Renamed");
    expect(room()).toEqual(server.room(id));
  });
});

describe("read marks", () => {
  test("clear the badge at once, are merged, and are retried until the server has them", async () => {
    const { server, id, connectTab } = setUpChat(mocks, 3);
    const { chat, room } = await connectTab();
    const { calls } = http.route("markRead").networkError({ once: true });

    for (const seq of [1, 3, 2]) chat.markRead(id, seq);

    expect(room()).toMatchObject({ unreadCount: 0, lastReadSeq: 3 });
    await expect.poll(() => server.room(id).lastReadSeq).toBe(3);
    expect(calls).toMatchObject([{ body: { seq: 3 } }]);
  });

  test("from another tab, in the middle of the room, leave the count that a fresh load has", async () => {
    const { server, id, connectTab } = setUpChat(mocks, 5);
    const { room } = await connectTab();

    server.rooms[0].lastReadSeq = 2;
    socket.push("chat-room.read", { chatRoomId: id, userId: server.me.id, seq: 2 });

    await expect.poll(room).toMatchObject({ lastReadSeq: 2, unreadCount: 3 });
  });

  test("of the other person only ever move forward", async () => {
    const { id, connectTab } = setUpChat(mocks, 5, { kind: "direct" });
    const { room } = await connectTab();

    for (const seq of [4, 2])
      socket.push("chat-room.read", { chatRoomId: id, userId: crypto.randomUUID(), seq });

    expect(room()).toMatchObject({ peerLastReadSeq: 4, lastReadSeq: 0 });
  });
});

describe("membership", () => {
  test("a room that I am put in appears", async () => {
    const { server, connectTab } = setUpChat(mocks);
    const { chat } = await connectTab();
    const direct = buildChatRoom({ kind: "direct" });

    server.rooms.push(direct);
    socket.push("chat-room.changed", { chatRoomId: direct.id, revision: 1 });

    await expect.poll(() => chat.rooms.get().items).toContainEqual(direct);
  });

  test("a removal takes the room away and says why, once", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { room, notices } = await connectTab();
    const event = { chatRoomId: id, userId: server.me.id, reason: "kicked" };

    server.rooms = [];
    socket.push("chat-room.left", event);
    socket.push("chat-room.left", event);

    await expect.poll(room).toBeUndefined();
    expect(notices).toMatchObject([{ type: "removed", reason: "kicked", room: { id } }]);
  });

  test("a removal while offline is found on reconnecting", async () => {
    const { server, connectTab } = setUpChat(mocks);
    const { client, notices } = await connectTab();

    socket.drop();
    server.rooms = [];
    socket.restore();
    client.socket.retryNow();

    await expect.poll(() => notices).toMatchObject([{ type: "removed", reason: null }]);
  });

  test("a late event about leaving does not take away a room that I have joined again", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { room, notices } = await connectTab();

    server.rooms[0].revision = 3;
    socket.push("chat-room.left", { chatRoomId: id, userId: server.me.id, reason: "left" });

    await expect.poll(() => room()?.revision).toBe(3);
    expect(notices).toEqual([]);
  });

  test("a slow answer to joining does not bring in a room that I have been removed from since", async () => {
    const { server, connectTab } = setUpChat(mocks);
    const { chat } = await connectTab();
    const joined = buildChatRoom();
    const slow = slowReply(() => joined);
    http.route("joinChatRoom").reply(slow.reply);

    const joining = chat.joinRoom(joined.id);
    await slow.asked;
    server.rooms[0].revision = 3;
    socket.push("chat-room.left", { chatRoomId: joined.id, userId: server.me.id, reason: "kicked" });
    await expect.poll(() => chat.rooms.get().items).toMatchObject([{ revision: 3 }]);
    slow.release();
    await joining;

    expect(chat.rooms.get().items).toHaveLength(1);
  });

  test("slow heads do not take away a room that I joined meanwhile", async () => {
    const { server, connectTab } = setUpChat(mocks);
    const { chat, notices } = await connectTab();
    const joined = buildChatRoom();
    const slow = slowReply(() => ({ epoch: server.epoch, items: [] }));
    http.route("listChatRoomHeads").reply(slow.reply, { once: true });
    http.route("joinChatRoom").reply(joined);

    chat.refresh();
    await slow.asked;
    server.rooms = [joined];
    await chat.joinRoom(joined.id);
    slow.release();

    await expect.poll(() => chat.rooms.get().items).toEqual([joined]);
    expect(notices).toHaveLength(1);
  });

  test("leaving needs no notice, and a slow response does not bring the room back", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { chat, room, notices } = await connectTab();
    const slow = slowReply(() => server.room(id));
    http.route("updateChatRoom").reply(slow.reply);
    http.route("leaveChatRoom").reply(() => void server.rooms.pop());

    const update = chat.updateRoom(id, { name: "New" });
    await slow.asked;
    await chat.leaveRoom(id);
    slow.release();
    await update;

    expect([room(), notices]).toEqual([undefined, []]);
  });
});

describe("invites", () => {
  test("a new one is announced once, and those pending at the start are not", async () => {
    const { server, connectTab } = setUpChat(mocks);
    server.invites = [buildInvite()];
    const { chat, notices } = await connectTab();
    const [old] = chat.invites.get().items;
    const invite = buildInvite();

    server.invites = [invite, old];
    socket.push("invite.created", invite);
    socket.push("invite.created", invite);

    await expect.poll(() => notices).toEqual([{ type: "invited", invite }]);
    expect(chat.invites.get().items[1]).toBe(old);
  });

  test("a declined one is gone at once, and a late event does not bring it back", async () => {
    const { server, connectTab } = setUpChat(mocks);
    const [declined, next] = [buildInvite(), buildInvite()];
    server.invites = [declined];
    const { chat, notices } = await connectTab();
    http.route("declineInvite").reply(() => void server.invites.pop());

    await chat.declineInvite(declined.chatRoom.id);
    expect(chat.invites.get().items).toEqual([]);
    server.invites = [next];
    socket.push("invite.created", declined);

    await expect.poll(() => chat.invites.get().items).toEqual([next]);
    expect(notices).toEqual([{ type: "invited", invite: next }]);
  });
});
