import { buildCurrentUser, setupMocks } from "@repo/testing";
import { buildAttachment, buildChatRoom } from "@repo/testing/chat";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { setUpChat } from "./chat.testing.ts";

const mocks = setupMocks();
const { http, socket } = mocks;
const contents = (items) => items.map(({ content }) => content);

describe("sending", () => {
  test("goes in order within a room, which a stuck room does not hold up", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const stuck = buildChatRoom();
    server.rooms.push(stuck);
    const { chat } = await connectTab();
    socket.event("message.create").withhold({ once: true });

    for (const content of ["stuck", "behind it"]) chat.outbox.send({ chatRoomId: stuck.id, content });
    for (const content of ["1", "2", "3"]) chat.outbox.send({ chatRoomId: id, content });

    await expect.poll(() => contents(chat.outbox.entries.get())).toEqual(["stuck", "behind it"]);
    expect(contents(server.messages)).toEqual(["1", "2", "3"]);
  });

  test("refuses what the server would, and keeps nothing of it", async () => {
    const { id, openTab } = setUpChat(mocks);
    const { chat } = await openTab();

    expect(() => chat.outbox.send({ chatRoomId: id, content: " " })).toThrow("Write something");
    expect(chat.outbox.entries.get()).toEqual([]);
  });

  test("repeats a send whose reply was lost under the same clientId", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { chat } = await connectTab();
    const lost = socket.event("message.create").withhold({ once: true });

    const { clientId } = chat.outbox.send({ chatRoomId: id, content: "Hi" });
    await expect.poll(() => lost.calls).toMatchObject([{ clientId }]);
    socket.drop();
    socket.restore();

    await expect.poll(() => server.messages).toMatchObject([{ clientId }]);
  });

  test("waits as long as the server asks, and keeps the order", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { chat } = await connectTab();
    socket.event("message.create").fail("RATE_LIMITED", { retryAfter: 10, once: true });
    vi.useFakeTimers();
    onTestFinished(vi.useRealTimers);

    chat.outbox.send({ chatRoomId: id, content: "1" });
    await vi.advanceTimersByTimeAsync(5_000);
    chat.outbox.send({ chatRoomId: id, content: "2" });
    await vi.advanceTimersByTimeAsync(4_999);
    expect(server.messages).toEqual([]);
    await vi.advanceTimersByTimeAsync(500);

    expect(contents(server.messages)).toEqual(["1", "2"]);
  });

  test("gives up on a message that the server keeps failing on, but not on an outage", async () => {
    const { id, connectTab } = setUpChat(mocks);
    const { chat } = await connectTab();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(vi.useRealTimers);

    socket.event("message.create").fail("UNAVAILABLE");
    chat.outbox.send({ chatRoomId: id, content: "Hi" });
    await vi.advanceTimersByTimeAsync(600_000);
    expect(chat.outbox.entries.get()).toMatchObject([{ failure: null }]);
    socket.event("message.create").fail("INTERNAL", { message: "Oops" });
    await vi.advanceTimersByTimeAsync(600_000);

    expect(chat.outbox.entries.get()).toMatchObject([{ failure: "Oops" }]);
  });

  test("shows a refusal as failed and goes on; a failed entry can be retried or discarded", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { outbox } = (await connectTab()).chat;
    for (const _ of [1, 2]) socket.event("message.create").fail("FORBIDDEN", { message: "No", once: true });

    const [retried, discarded] = ["retried", "discarded", "fine"].map((content) =>
      outbox.send({ chatRoomId: id, content }),
    );
    await expect.poll(outbox.entries.get).toMatchObject([{ failure: "No" }, { failure: "No" }]);
    outbox.discard(discarded.clientId);
    outbox.retry(retried.clientId);

    await expect.poll(outbox.entries.get).toEqual([]);
    expect(contents(server.messages)).toEqual(["fine", "retried"]);
  });

  test.each(["the event comes first", "the reply comes first", "the reply comes after a gap"])(
    "a timeline shows the message exactly once at every moment when %s",
    async (order) => {
      const { server, id, connectTab, announce } = setUpChat(mocks);
      const { chat } = await connectTab();
      const timeline = chat.createTimeline(id);
      timeline.start();
      await expect.poll(() => timeline.state.get().status).toBe("ready");
      const shown = new Set();
      timeline.state.subscribe(({ messages, unsent }) => {
        shown.add(contents([...messages, ...unsent]).filter((content) => content === "Hi").length);
      });
      socket.event("message.create").reply(({ clientId, content }) => {
        if (order.includes("gap")) server.add(id);
        const message = server.add(id, { clientId, content, senderUserId: server.me.id });
        if (order.includes("event")) announce(message);
        return message;
      });

      chat.outbox.send({ chatRoomId: id, content: "Hi" });

      await expect.poll(() => timeline.state.get().unsent).toEqual([]);
      expect(timeline.state.get().messages).toEqual(server.messages);
      expect([...shown]).toEqual([1]);
    },
  );
});

describe("storage", () => {
  test("what was written offline is sent after a reload, in order, though the clock was set back", async () => {
    const { server, id, openTab, connectTab } = setUpChat(mocks);
    const storage = createMemoryStorage();
    const attachments = [buildAttachment()];
    const before = await openTab({ storage });
    before.chat.outbox.send({ chatRoomId: id, content: "1", attachments });
    const clock = vi.spyOn(Date, "now").mockReturnValue(0);
    for (const content of ["2", "3"]) before.chat.outbox.send({ chatRoomId: id, content });
    clock.mockRestore();
    before.chat.stop();

    await connectTab({ storage });

    await expect.poll(() => storage.length).toBe(0);
    expect(contents(server.messages)).toEqual(["1", "2", "3"]);
    expect(server.messages[0].attachments).toMatchObject([{ id: attachments[0].id }]);
  });

  test("two tabs keep each other's entries, and each message is stored once", async () => {
    const { server, id, openTab } = setUpChat(mocks);
    const storage = createMemoryStorage();
    const tabs = [await openTab({ storage }), await openTab({ storage })];

    for (const index of [0, 1, 2, 3])
      tabs[index % 2].chat.outbox.send({ chatRoomId: id, content: `${index}` });
    for (const { client } of tabs) client.socket.connect();

    await expect.poll(() => storage.length).toBe(0);
    expect(contents(server.messages)).toEqual(["0", "1", "2", "3"]);
  });

  test("a tab shows what another tab has written", async () => {
    vi.stubGlobal("window", new EventTarget());
    const { id, openTab } = setUpChat(mocks);
    const storage = createMemoryStorage();
    const [writer, reader] = [await openTab({ storage }), await openTab({ storage })];

    writer.chat.outbox.send({ chatRoomId: id, content: "Hi" });
    window.dispatchEvent(new Event("storage"));

    expect(contents(reader.chat.outbox.entries.get())).toEqual(["Hi"]);
  });

  test("what an ended session could not send waits for its author to sign in again", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const storage = createMemoryStorage();
    const { chat } = await connectTab({ storage });
    const { calls } = socket.event("message.create").fail("UNAUTHORIZED", { once: true });
    chat.outbox.send({ chatRoomId: id, content: "Hi" });
    await expect.poll(() => calls).toHaveLength(1);
    chat.stop();

    await connectTab({ storage });

    await expect.poll(() => contents(server.messages)).toEqual(["Hi"]);
  });

  test("the next user of the browser neither sees nor sends them, not even through the old tab", async () => {
    const { server, id, openTab, connectTab } = setUpChat(mocks);
    const storage = createMemoryStorage();
    const oldTab = await openTab({ storage });
    oldTab.chat.outbox.send({ chatRoomId: id, content: "Private" });

    server.me = buildCurrentUser();
    const newTab = await connectTab({ storage });
    await oldTab.client.socket.connect();

    await expect.poll(() => oldTab.notices).toContainEqual({ type: "user-changed" });
    expect([newTab.chat.outbox.entries.get(), server.messages, storage.length]).toEqual([[], [], 1]);
  });

  test("nothing goes out on a new connection until its owner is known", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const { chat, client } = await connectTab();
    const { calls } = http.route("getMe").reply(() => new Promise(() => {}));
    socket.drop();
    socket.restore();
    await client.socket.connect();

    chat.outbox.send({ chatRoomId: id, content: "Hi" });

    await expect.poll(() => calls).toHaveLength(1);
    expect(server.messages).toEqual([]);
  });

  test("format 1 opens, and what cannot be read is left alone", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const prefix = `chat-outbox:${server.me.id}:`;
    // Never change this text: it is in people's browsers.
    const format1 = `{"format":1,"chatRoomId":"${id}","clientId":"a","content":"Old","attachmentIds":[],"attachments":[{"shape":"of an older release"}],"createdAt":"2025-01-01T00:00:00.000Z","position":1,"failure":null}`;
    const unreadable = [
      [`${prefix}b`, '{"format":99}'],
      [`${prefix}c`, "{"],
    ];
    const items = new Map([[`${prefix}a`, format1], ...unreadable]);

    await connectTab({ storage: createMemoryStorage(items) });

    await expect.poll(() => [...items]).toEqual(unreadable);
    expect(contents(server.messages)).toEqual(["Old"]);
  });

  test("an older release's tab finds no reply, and nothing that waits behind one, in its format", async () => {
    const { server, id, openTab, connectTab } = setUpChat(mocks, 1);
    const items = new Map();
    const { chat } = await openTab({ storage: createMemoryStorage(items) });
    const replyToId = server.messages[0].id;

    for (const draft of [{}, { replyToId }, {}])
      chat.outbox.send({ chatRoomId: id, content: "Hi", ...draft });
    expect([...items.values()].map((text) => JSON.parse(text).format)).toEqual([1, 2, 2]);
    await connectTab({ storage: createMemoryStorage(items) });

    await expect
      .poll(() => server.messages.slice(1).map((sent) => sent.replyToId))
      .toEqual([null, replyToId, null]);
  });

  describe("a refusal", () => {
    const translations = { en: { message: "No" }, es: { message: "Ni hablar" } };

    test("keeps its translations over a reload, beside what an older release reads, until a retry", async () => {
      const { id, openTab, connectTab } = setUpChat(mocks);
      const items = new Map();
      const { chat } = await connectTab({ storage: createMemoryStorage(items) });
      socket.event("message.create").fail("FORBIDDEN", { message: "No", translations });
      const { clientId } = chat.outbox.send({ chatRoomId: id, content: "Hi" });
      const stored = () => [...items.values()].map((text) => JSON.parse(text));
      await expect.poll(stored).toMatchObject([{ format: 1, failure: "No", translations }]);
      chat.stop();

      const { outbox } = (await openTab({ storage: createMemoryStorage(items) })).chat;
      expect(outbox.entries.get()).toMatchObject([{ failure: "No", translations }]);

      outbox.retry(clientId);
      expect(stored()[0]).not.toHaveProperty("translations");
    });

    test.each([undefined, "of a newer release"])(
      "opens with translations that are %j",
      async (translations) => {
        const { server, id, openTab } = setUpChat(mocks);
        const message = { chatRoomId: id, clientId: "a", content: "Old", attachmentIds: [], attachments: [] };
        const entry = {
          ...message,
          format: 1,
          createdAt: "2025-01-01T00:00:00.000Z",
          position: 1,
          failure: "No",
        };
        const items = new Map([
          [`chat-outbox:${server.me.id}:a`, JSON.stringify({ ...entry, translations })],
        ]);

        const { chat } = await openTab({ storage: createMemoryStorage(items) });

        expect(chat.outbox.entries.get()).toEqual([{ ...entry, uploads: [], replyToId: null }]);
      },
    );
  });

  test("a full storage does not stop a message", async () => {
    const { server, id, connectTab } = setUpChat(mocks);
    const storage = createMemoryStorage();
    storage.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
    const { chat } = await connectTab({ storage });

    chat.outbox.send({ chatRoomId: id, content: "Hi" });

    await expect.poll(() => contents(server.messages)).toEqual(["Hi"]);
  });
});
