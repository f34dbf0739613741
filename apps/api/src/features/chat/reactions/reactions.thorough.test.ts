import { randomUUID } from "node:crypto";
import { chatLimits, chatRates } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { countLockWaits, createTestServer, request, startServer } from "#kit/testing";
import { groupRoom, send } from "../scenes.testing.ts";

const server = await createTestServer();
afterAll(() => server.close());

const add = ({ api }, { id }, emoji) => api.addReaction({ id, emoji });
const remove = ({ api }, { id }, emoji) => api.removeReaction({ id, emoji });
const latest = async ({ api }, id) => (await api.getChatRoom({ id })).lastMessage;

test("a reaction is a version of its message, which members hear of, and a repeat is none", async () => {
  const { owner, member, outsider, id } = await groupRoom(server);
  const message = await send(owner, id, "Hello");
  const newer = await owner.api.createChatRoom({ name: randomUUID() });

  const reacted = await add(member, message, "👍");

  expect(reacted).toEqual({ ...message, version: 2, reactions: [{ emoji: "👍", userIds: [member.id] }] });
  await expect(owner.socket).toReceiveEvent("message.updated", { chatRoomId: id, messages: [reacted] });
  expect(await add(member, message, "👍")).toEqual(reacted);
  expect(await remove(owner, message, "👍")).toEqual(reacted);
  await expect(owner.socket).not.toReceiveEvent("message.updated");
  await expect(outsider.socket).not.toReceiveEvent("message.updated");
  expect((await owner.api.listChanges({ id, since: 1 })).items).toEqual([reacted]);
  expect((await owner.api.listChatRooms()).items).toMatchObject([{ id: newer.id }, { id, unreadCount: 0 }]);
});

test("reactions keep the order of first use through an edit, and go with a deletion", async () => {
  const { owner, member, id } = await groupRoom(server);
  const message = await send(owner, id, "Hello");
  for (const emoji of ["❤️", "#️⃣", "👩🏽‍🚀"]) await add(member, message, emoji);
  await add(owner, message, "❤");
  await remove(member, message, "❤");
  await remove(member, message, "👩🏽‍🚀");

  expect((await owner.api.editMessage({ id: message.id, content: "Edited" })).reactions).toEqual([
    { emoji: "❤️", userIds: [owner.id] },
    { emoji: "#️⃣", userIds: [member.id] },
  ]);
  const deleted = await owner.api.deleteMessage(message);
  expect(deleted.reactions).toEqual([]);
  await expect(add(member, message, "👍")).rejects.toBeApiError("CONFLICT");
  expect(await remove(member, message, "#️⃣")).toEqual(deleted);
});

test("anything but one emoji on a message is refused", async () => {
  const { owner, id } = await groupRoom(server);
  const message = await send(owner, id, "Hello");

  for (const text of ["a", "👍👍", "%00", "%F0%9F", "%2F", "%23"]) {
    const response = await request(server, `PUT /api/v1/messages/${message.id}/reactions/${text}`, owner);
    await expect(response).toBeApiError("VALIDATION_FAILED");
  }
  await expect(add(owner, { id: randomUUID() }, "👍")).rejects.toBeApiError("NOT_FOUND");
});

test("a race stops at the limit of different emoji, and those that are there still take more", async () => {
  const { owner, member, id } = await groupRoom(server);
  const message = await send(owner, id, "Hello");
  const emojis = Array.from({ length: chatLimits.emojisPerMessage + 3 }, (_, n) =>
    String.fromCodePoint(0x1f600 + n),
  );

  const results = await Promise.all(
    emojis.map((emoji) => add(owner, message, emoji).catch((error) => error)),
  );

  expect(results.filter((result) => result instanceof Error)).toMatchObject(
    Array(3).fill({ code: "CONFLICT", message: expect.stringContaining("20 different") }),
  );
  const { reactions } = await latest(owner, id);
  expect(reactions).toHaveLength(chatLimits.emojisPerMessage);
  expect((await add(member, message, reactions[0].emoji)).reactions[0].userIds).toHaveLength(2);
});

test("a race stops at the limit of reactions in all", async () => {
  const { owner, member, id } = await groupRoom(server);
  const message = await send(owner, id, "Hello");
  const userIds = Array.from({ length: chatLimits.reactionsPerMessage - 1 }, () => randomUUID());
  const crowd = JSON.stringify([{ emoji: "👍", userIds }]);
  await server.db.query("update messages set reactions = $1 where id = $2", [crowd, message.id]);

  const results = await Promise.allSettled([owner, member].map((user) => add(user, message, "👍")));

  expect(results.flatMap((result) => result.reason ?? [])).toMatchObject([
    { code: "CONFLICT", message: expect.stringContaining("400 reactions") },
  ]);
});

test("reacting too fast is refused, and leaves sending alone", async () => {
  const { owner, id } = await groupRoom(await startServer({ RATE_LIMITS: "on" }));
  const message = await send(owner, id, "Hello");

  const presses = Array.from({ length: chatRates.reactionsPerUser.burst * 2 }, () =>
    add(owner, message, "👍"),
  );

  const refusal = (await Promise.allSettled(presses)).find((result) => result.reason).reason;
  expect(refusal).toBeApiError("RATE_LIMITED", { message: expect.stringContaining("reactions") });
  await send(owner, id, "Still here");
});

test("a deleted account's reactions go, also from a room that it had left, each as a version", async () => {
  const { owner, member, id } = await groupRoom(server);
  const messages = await Promise.all(["1", "2", "3"].map((content) => send(owner, id, content)));
  for (const message of messages) await add(member, message, "👍");
  await add(member, messages[0], "🎉");
  const { version: since } = await add(owner, messages[0], "🎉");
  await member.api.leaveChatRoom({ id });

  await member.api.deleteMe();

  const { items, version } = await owner.api.listChanges({ id, since });
  expect([...items.map((item) => item.version - since), version - since]).toEqual([1, 2, 3, 3]);
  expect(items.flatMap((item) => item.reactions)).toEqual([{ emoji: "🎉", userIds: [owner.id] }]);
  await expect(owner.socket).toReceiveEvent("message.updated", { messages: [items[2]] });
});

test("deleting an account locks the rooms that it is in and has left by id, so that two cannot deadlock", async () => {
  const { owner, member, id } = await groupRoom(server);
  const other = await member.api.joinChatRoom(await owner.api.createChatRoom({ name: randomUUID() }));
  const [first, second] = [id, other.id].sort();
  await add(member, await send(owner, first, "Hello"), "👍");
  await member.api.leaveChatRoom({ id: first });
  const blocker = await server.db.connect();
  await blocker.query("begin");
  await blocker.query("select from chat_rooms where id = $1 for update", [first]);

  const deletion = member.api.deleteMe();
  await expect.poll(() => countLockWaits(server)).toBe(1);
  const free = await blocker.query("select from chat_rooms where id = $1 for update skip locked", [second]);
  await blocker.query("commit");
  blocker.release();
  await deletion;

  expect(free.rowCount).toBe(1);
});
