import { setupMocks } from "@repo/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { setUpChat } from "./chat.testing.ts";

const mocks = setupMocks();
const { socket } = mocks;
const [ada, bob] = [crypto.randomUUID(), crypto.randomUUID()];

async function setUp() {
  const setup = setUpChat(mocks);
  const tab = await setup.connectTab();
  const watches = socket.event("typing.watch").reply().calls;
  const typing = tab.chat.createTyping(setup.id);
  typing.start();
  const hear = (userId, isTyping) =>
    socket.push("typing.changed", { chatRoomId: setup.id, userId, isTyping });
  return { ...setup, ...tab, watches, typing, hear };
}

function useFakeTimers() {
  vi.useFakeTimers();
  onTestFinished(vi.useRealTimers);
}

test("someone stops typing by saying so, by sending, or by falling silent", async () => {
  const { server, id, announce, typing, hear } = await setUp();
  useFakeTimers();

  hear(ada, true);
  hear(bob, true);
  vi.advanceTimersByTime(5000);
  hear(bob, true);
  vi.advanceTimersByTime(1000);
  expect(typing.userIds.get()).toEqual([bob]);

  hear(bob, false);
  hear(ada, true);
  announce(server.add(id, { senderUserId: ada }));
  expect(typing.userIds.get()).toEqual([]);
});

test("my keystrokes are announced every three seconds, and my stopping once", async () => {
  const { typing } = await setUp();
  const { calls } = socket.event("typing.set").reply();
  useFakeTimers();

  for (let keystroke = 0; keystroke < 40; keystroke++) {
    typing.set(true);
    await vi.advanceTimersByTimeAsync(100);
  }
  typing.set(false);
  typing.stop();

  expect(calls.map(({ isTyping }) => isTyping)).toEqual([true, true, false]);
});

test("the watch is renewed after a reconnect, and a room that closes late leaves the next one's alone", async () => {
  const { id, chat, client, watches, typing } = await setUp();
  const nextId = crypto.randomUUID();
  socket.drop();
  socket.restore();
  await client.socket.connect();

  const next = chat.createTyping(nextId);
  next.start();
  typing.stop();
  next.stop();

  expect(watches.map(({ chatRoomId }) => chatRoomId)).toEqual([id, id, nextId, null]);
});
