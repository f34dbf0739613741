import { buildCurrentUser, setupMocks } from "@repo/testing";
import { buildChatRoom, buildMessage, mockChat } from "@repo/testing/chat";
import { expect, onTestFinished, test } from "vitest";
import { createClient } from "../client.ts";
import { createChat } from "./chat.ts";

const mocks = setupMocks();
const me = buildCurrentUser();
const room = buildChatRoom();
const lines = [1, 2, 3].map((seq) => buildMessage({ chatRoomId: room.id, seq }));
const serve = (count) => mockChat(mocks, { me, rooms: [room], messages: lines.slice(0, count) });

/** A chat that shows two messages, while its socket is still connecting. */
async function openEarly() {
  serve(2);
  const peers = [];
  function transport(peer) {
    peers.push(peer);
    return { send() {}, close() {} };
  }
  const client = createClient({ url: mocks.http.url, transport });
  const chat = createChat({ client, userId: me.id });
  const timeline = chat.createTimeline(room.id);
  onTestFinished(() => {
    chat.stop();
    client.socket.disconnect();
  });
  client.socket.connect();
  chat.start(room.id);
  timeline.start();
  const shown = () => timeline.state.get().messages.map(({ seq }) => seq);
  await expect.poll(shown).toEqual([1, 2]);
  return { socket: peers[0], shown };
}

test.each(["onOpen", "onClose"])("a message sent after the preload shows at the socket's %s", async (end) => {
  const { socket, shown } = await openEarly();
  serve(3);

  socket[end]();

  await expect.poll(shown).toEqual([1, 2, 3]);
});

test("a backup restored after the preload takes its messages back", async () => {
  const { socket, shown } = await openEarly();
  serve(1);

  socket.onOpen();

  await expect.poll(shown).toEqual([1]);
});
