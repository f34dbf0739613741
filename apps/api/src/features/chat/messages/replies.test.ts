import { randomUUID } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { createTestServer } from "#kit/testing";
import { groupRoom, send } from "../scenes.testing.ts";

const server = await createTestServer();
afterAll(() => server.close());

const reply = ({ socket }, chatRoomId, replyToId, more) =>
  socket.emit("message.create", { chatRoomId, clientId: randomUUID(), content: "Yes", replyToId, ...more });

test("a reply names its message, even one that was deleted, and holds none of its text", async () => {
  const { owner, member, id } = await groupRoom(server);
  const { id: replyToId } = await send(owner, id, "A secret");

  const first = await reply(member, id, replyToId.toUpperCase());
  const deleted = await owner.api.deleteMessage({ id: replyToId });
  const second = await member.api.createMessage({ id, clientId: "rest", content: "Late", replyToId });

  expect([first, second]).toMatchObject([{ replyToId }, { replyToId }]);
  await expect(owner.socket).toReceiveEvent("message.created", { messages: [first] });
  expect((await member.api.listMessages({ id })).items).toEqual([second, first, deleted]);
  expect((await server.db.query("select from messages m where m::text like '%secret%'")).rowCount).toBe(0);
});

test("a reply to another room or to nothing is refused alike, and costs no neighbour and no upload", async () => {
  const { owner, id } = await groupRoom(server);
  const other = await owner.api.createChatRoom({ name: randomUUID() });
  const [here, elsewhere] = await Promise.all([send(owner, id, "Here"), send(owner, other.id, "Elsewhere")]);
  const upload = await owner.api.uploadAttachment({ file: new File(["Notes"], "notes.txt") });
  const attached = { attachmentIds: [upload.id] };

  const sends = [
    reply(owner, id, null),
    reply(owner, id, elsewhere.id, attached),
    reply(owner, id, randomUUID()),
    reply(owner, id, here.id, attached),
  ];

  const refusal = {
    code: "VALIDATION_FAILED",
    fields: { replyToId: [expect.stringContaining("this room")] },
  };
  expect(await Promise.all(sends.map((sent) => sent.catch((error) => error)))).toMatchObject([
    { seq: 2, replyToId: null },
    refusal,
    refusal,
    { seq: 3, replyToId: here.id, attachments: [{ id: upload.id }] },
  ]);
});

test("messages are read by id, as many as the limit, and only from the room that is named", async () => {
  const { owner, member, id } = await groupRoom(server);
  const other = await owner.api.createChatRoom({ name: randomUUID() });
  const [here, elsewhere] = await Promise.all([send(owner, id, "Here"), send(owner, other.id, "Elsewhere")]);
  const ids = [here.id, here.id, elsewhere.id, ...Array.from({ length: 97 }, () => randomUUID())];

  expect(await member.api.listMessagesById({ id, ids })).toEqual({ items: [here] });
  expect(await member.api.listMessagesById({ id, ids: [] })).toEqual({ items: [] });
  await expect(member.api.listMessagesById({ id, ids: [...ids, id] })).rejects.toThrow("At most 100 ids");
});
