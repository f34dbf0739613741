import { createTestServer } from "@repo/api/testing";
import { createChat } from "@repo/client/chat";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { afterAll, expect, onTestFinished, test } from "vitest";

const server = await createTestServer();
afterAll(() => server.close());

test.for([
  ["its author is removed", "not a member", ({ api }, id, userId) => api.removeParticipant({ id, userId })],
  ["its room is closed", "no such room", ({ api }, id) => api.closeChatRoom({ id })],
])("a message queued offline stays as failed, through a reload, if %s", async ([name, reason, shutOut]) => {
  const [owner, author] = await Promise.all([server.addUser(), server.addUser()]);
  const { id } = await author.api.joinChatRoom(await owner.api.createChatRoom({ name }));
  const storage = createMemoryStorage();
  async function load() {
    const chat = createChat({ client: author, userId: author.id, storage });
    onTestFinished(chat.stop);
    chat.start();
    await expect.poll(() => chat.rooms.get().status).toBe("ready");
    return chat;
  }
  const chat = await load();
  chat.outbox.send({ chatRoomId: id, content: "Worth keeping" });

  await shutOut(owner, id, author.id);
  await author.socket.connect();

  const failed = [{ chatRoomId: id, content: "Worth keeping", failure: expect.stringContaining(reason) }];
  await expect.poll(() => [chat.rooms.get().items, chat.outbox.entries.get()]).toMatchObject([[], failed]);
  chat.stop();
  expect((await load()).outbox.entries.get()).toMatchObject(failed);
});
