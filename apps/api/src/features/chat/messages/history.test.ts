import { expect } from "vitest";
import { test } from "#kit/testing";
import { groupRoom, send } from "../scenes.testing.ts";

const contents = (page) => page.items.map((message) => message.content);

test("only its sender edits or deletes a message, and everyone hears of it", async ({ server }) => {
  const { owner, member, id } = await groupRoom(server);
  const message = await send(member, id, "Frist");
  await expect(owner.api.editMessage({ id: message.id, content: "Mine" })).rejects.toBeApiError("FORBIDDEN");
  await expect(owner.api.deleteMessage(message)).rejects.toBeApiError("FORBIDDEN");
  await expect(member.api.editMessage({ id: message.id, content: " " })).rejects.toBeApiError(
    "VALIDATION_FAILED",
  );

  const edited = await member.api.editMessage({ id: message.id, content: "First" });
  expect(edited).toMatchObject({ seq: 1, version: 2, content: "First", editedAt: expect.any(String) });
  await expect(owner.socket).toReceiveEvent("message.updated", { chatRoomId: id, messages: [edited] });

  const deleted = await member.api.deleteMessage(message);
  expect(deleted).toMatchObject({ seq: 1, version: 3, content: "", deletedAt: expect.any(String) });
  await expect(owner.socket).toReceiveEvent("message.updated", { messages: [deleted] });

  expect(await member.api.deleteMessage(message)).toEqual(deleted);
  await expect(member.api.editMessage({ id: message.id, content: "Back" })).rejects.toBeApiError("CONFLICT");
  expect(await owner.api.getChatRoom({ id })).toMatchObject({ version: 3, lastMessage: deleted });
});

test("history can start below any message", async ({ server }) => {
  const { owner, id } = await groupRoom(server);
  for (const content of ["1", "2", "3", "4"]) await send(owner, id, content);

  const page = await owner.api.listMessages({ id, beforeSeq: 4, limit: 2 });

  expect(contents(page)).toEqual(["3", "2"]);
  expect(contents(await owner.api.listMessages({ id, beforeSeq: 4, cursor: page.nextCursor }))).toEqual([
    "1",
  ]);
});

test("changes come by version, each message once in its latest state", async ({ server }) => {
  const { owner, id } = await groupRoom(server);
  const [first, second, third] = await Promise.all(
    ["1", "2", "3"].map((content) => send(owner, id, content)),
  );
  const edited = await owner.api.editMessage({ id: first.id, content: "One" });
  const changes = (since) => owner.api.listChanges({ id, since, limit: 2 });

  expect(await changes(0)).toEqual({ items: [second, third], version: 3, hasMore: true });
  expect(await changes(3)).toEqual({ items: [edited], version: 4, hasMore: false });
  expect(await changes(4)).toEqual({ items: [], version: 4, hasMore: false });
  expect(await changes(99)).toEqual({ items: [], version: 4, hasMore: false });
});
