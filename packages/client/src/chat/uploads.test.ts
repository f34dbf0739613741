import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { Refusal, setupMocks } from "@repo/testing";
import { buildAttachment, buildChatRoom } from "@repo/testing/chat";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { expect, test } from "vitest";
import { createIndexedDbUploads } from "../collections/indexed-db.ts";
import { createUploads } from "../collections/uploads.ts";
import { createScheduler } from "../sync/scheduler.ts";
import { setUpChat } from "./chat.testing.ts";

const mocks = setupMocks();
const upload = () => mocks.http.route("uploadAttachment");

async function setUp() {
  const { server, id, connectTab } = setUpChat(mocks);
  const device = { storage: createMemoryStorage(), uploadStorage: createIndexedDbUploads(randomUUID()) };
  const { chat } = await connectTab(device);
  const names = new Map();

  function accept(name) {
    const attachment = buildAttachment();
    names.set(attachment.id, name);
    return attachment;
  }
  return {
    server,
    id,
    chat,
    device,
    accept,
    acceptAll: () => upload().reply(({ body: { file } }) => accept(file.name)),
    openTab: () => connectTab(device),
    pick: (name) => chat.uploads.add(id, new File(["Notes"], name)),
    send: (content, ...uploads) => chat.outbox.send({ chatRoomId: id, content, uploads }),
    sent: () =>
      server.messages.map(({ content, attachments }) => [
        content,
        ...attachments.map(({ id }) => names.get(id)),
      ]),
    onDevice: () => device.uploadStorage.list(server.me.id),
  };
}

test("a failed upload is retried, and only its own room waits behind it", async () => {
  const { server, chat, pick, send, sent, acceptAll, onDevice } = await setUp();
  const other = buildChatRoom();
  server.rooms.push(other);
  const { calls } = upload().fail("UNAVAILABLE");

  send("First", pick("a.txt"), pick("b.txt"));
  send("Second");
  chat.outbox.send({ chatRoomId: other.id, content: "Elsewhere" });
  await expect.poll(() => calls.length).toBeGreaterThan(0);
  await expect.poll(sent).toEqual([["Elsewhere"]]);
  acceptAll();

  await expect
    .poll(sent, { timeout: 5000 })
    .toEqual([["Elsewhere"], ["First", "a.txt", "b.txt"], ["Second"]]);
  await expect.poll(onDevice).toEqual([]);
});

test("after a reload the message goes first, and what was uploaded is not uploaded again", async () => {
  const { server, chat, pick, send, sent, accept, acceptAll, openTab, onDevice } = await setUp();
  upload().reply(({ body: { file } }) =>
    file.name === "a.txt" ? accept(file.name) : Promise.reject(new Refusal("UNAVAILABLE")),
  );
  send("First", pick("a.txt"), pick("b.txt"));
  send("Second");
  expect(chat.outbox.isKept()).toBe(false);
  await expect.poll(async () => (await onDevice()).filter(({ receipt }) => receipt)).toHaveLength(1);
  expect(chat.outbox.isKept()).toBe(true);
  chat.stop();

  const { calls } = acceptAll();
  await openTab();

  await expect.poll(sent).toEqual([["First", "a.txt", "b.txt"], ["Second"]]);
  expect(calls.map(({ body }) => body.file.name)).not.toContain("a.txt");
  expect(calls.at(-1).query).toEqual({ asUserId: server.me.id });
});

test("neither it nor what waits behind it has a format that an earlier release sends", async () => {
  const { id, chat, pick, send } = await setUp();
  upload().fail("UNAVAILABLE");

  send("Before");
  send("With a file", pick("a.txt"));
  chat.outbox.send({ chatRoomId: id, content: "A reply", replyToId: randomUUID() });

  expect(chat.outbox.entries.get().map(({ format }) => format)).toEqual([1, 3, 3]);
});

test("a refused file fails its message by name, lets the next go, and is uploaded again by a retry", async () => {
  const { chat, pick, send, sent, acceptAll } = await setUp();
  upload().fail("PAYLOAD_TOO_LARGE", { message: "Too large." });
  const { clientId } = send("First", pick("a.txt"));
  send("Second");
  await expect.poll(chat.outbox.entries.get).toMatchObject([{ failure: "a.txt: Too large." }]);

  acceptAll();
  chat.outbox.retry(clientId);

  await expect.poll(sent).toEqual([["Second"], ["First", "a.txt"]]);
});

test("a proxy's refusal is put in plain words", async () => {
  const { chat, pick, send } = await setUp();
  mocks.http.match("post", "/api/v1/attachments").reply(() => new Response("Too big", { status: 413 }));

  send("First", pick("a.txt"));

  await expect.poll(chat.outbox.entries.get).toMatchObject([{ failure: "a.txt: This file is too large." }]);
});

test("discarding the message drops its file, and lets the next go", async () => {
  const { chat, pick, send, sent, onDevice } = await setUp();
  const { calls } = upload().fail("UNAVAILABLE");
  const { clientId } = send("First", pick("a.txt"));
  send("Second");
  await expect.poll(() => calls.length).toBeGreaterThan(0);

  chat.outbox.discard(clientId);

  await expect.poll(sent).toEqual([["Second"]]);
  await expect.poll(onDevice).toEqual([]);
});

test("an upload that the server no longer has is made again, once", async () => {
  const { chat, pick, send, acceptAll } = await setUp();
  const { calls } = acceptAll();
  mocks.socket
    .event("message.create")
    .fail("VALIDATION_FAILED", { message: "Gone.", fields: { attachmentIds: ["Gone"] } });

  send("First", pick("a.txt"));

  await expect.poll(chat.outbox.entries.get).toMatchObject([{ failure: "Gone." }]);
  expect(calls).toHaveLength(2);
});

test("a message whose file the browser has lost says so, and is not sent without it", async () => {
  const { server, chat, device, pick, send, sent, openTab } = await setUp();
  upload().fail("UNAVAILABLE");
  send("First", pick("a.txt"));
  await expect.poll(chat.outbox.isKept).toBe(true);
  chat.stop();
  await device.uploadStorage.forget(server.me.id);

  const tab = await openTab();

  await expect
    .poll(() => tab.chat.outbox.entries.get()[0].failure)
    .toMatch("a.txt is no longer on this device");
  expect(sent()).toEqual([]);
});

test("the collections' queue leaves the chat's files alone", async () => {
  const { server, device, pick, onDevice } = await setUp();
  upload().fail("UNAVAILABLE");
  pick("a.txt");
  await expect.poll(onDevice).toHaveLength(1);

  const others = createUploads({
    userId: server.me.id,
    scheduler: createScheduler(),
    storage: device.uploadStorage,
  });
  await others.reload();

  expect(others.entries.get()).toEqual([]);
});
