import { setupMocks } from "@repo/testing";
import { expect, onTestFinished, test } from "vitest";
import { setUpChat, slowReply } from "./chat.testing.ts";

const mocks = setupMocks();
const { http } = mocks;
const edit = (content) => ({ content, editedAt: "2025-01-02T00:00:00Z" });
const deletion = { content: "", deletedAt: "2025-01-02T00:00:00Z" };

/** A room of 200 messages, then `replies` to the first of them, in order. */
async function open(replies, prepare = () => {}) {
  const setup = setUpChat(mocks, 200);
  const { server, id } = setup;
  const originals = server.messages.slice(0, replies);
  for (const original of originals) server.add(id, { replyToId: original.id });
  const { calls } = http
    .route("listMessagesById")
    .reply(({ query }) => ({ items: server.messages.filter((message) => query.ids.includes(message.id)) }));
  const prepared = prepare(originals);

  const tab = await setup.connectTab();
  const timeline = tab.chat.createTimeline(id);
  timeline.start();
  onTestFinished(timeline.stop);
  const state = timeline.state.get;
  await expect.poll(() => state().status).toBe("ready");
  const quotes = () => [...state().quoted.values()].sort((a, b) => a.seq - b.seq);
  return { ...setup, ...tab, timeline, state, originals, calls, prepared, quotes };
}

test("quotes outside the window come in one request, and keep their objects until they change", async () => {
  const { server, id, announce, state, originals, calls, quotes } = await open(50);
  await expect.poll(quotes).toEqual(originals);
  const before = state().quoted;

  announce(server.add(id), server.change(server.messages[100].id, edit("Not quoted")));
  expect(state().quoted).toBe(before);
  announce(server.change(originals[0].id, deletion));

  expect(quotes()[0]).toMatchObject(deletion);
  expect(quotes()[1]).toBe(before.get(originals[1].id));
  expect(calls).toHaveLength(1);
});

test("a quote follows a change whose event was lost, and a late one does not undo it", async () => {
  const { server, announce, chat, originals, quotes } = await open(1);
  await expect.poll(quotes).toEqual(originals);

  const edited = server.change(originals[0].id, edit("Edited"));
  const deleted = server.change(originals[0].id, deletion);
  chat.refresh();
  await expect.poll(quotes).toEqual([deleted]);
  announce(edited);

  expect(quotes()).toEqual([deleted]);
});

test("the page does not wait for its quotes, and a deletion that overtakes them is not lost", async () => {
  const { server, announce, state, originals, prepared, quotes } = await open(1, (items) => {
    const slow = slowReply(() => ({ items }));
    http.route("listMessagesById").reply(slow.reply);
    return slow;
  });
  await prepared.asked;
  expect([state().messages.length, quotes()]).toEqual([50, []]);

  const deleted = server.change(originals[0].id, deletion);
  announce(deleted);
  prepared.release();

  await expect.poll(quotes).not.toEqual([]);
  expect(quotes()).toEqual([deleted]);
});

test("quotes are fetched again when the timeline is too far behind to replay", async () => {
  const { server, chat, originals, quotes } = await open(1);
  await expect.poll(quotes).toEqual(originals);

  const deleted = server.change(originals[0].id, { ...deletion, version: 5000 });
  chat.refresh();

  await expect.poll(quotes).toEqual([deleted]);
});

test("a restored database takes a quote back in time too", async () => {
  const { server, announce, chat, originals, quotes } = await open(1);
  const backup = server.messages;
  const edited = server.change(originals[0].id, edit("After the backup"));
  announce(edited);
  await expect.poll(quotes).toEqual([edited]);

  Object.assign(server, { messages: backup, epoch: "2" });
  chat.refresh();

  await expect.poll(quotes).toEqual(originals);
});

test("a failed request for quotes is repeated", async () => {
  const { originals, quotes } = await open(1, () =>
    http.route("listMessagesById").networkError({ once: true }),
  );

  await expect.poll(quotes).toEqual(originals);
});

test("an unsent reply keeps its quote through a jump without a request, and the others are let go", async () => {
  const { id, client, chat, timeline, state, calls, originals, quotes } = await open(1);
  await expect.poll(quotes).toEqual(originals);
  const [answered] = state().messages;
  client.socket.disconnect();

  const { clientId } = chat.outbox.send({ chatRoomId: id, content: "Yes", replyToId: answered.id });
  timeline.jumpTo(80);
  await expect.poll(() => state().hasNewer).toBe(true);
  expect([quotes(), calls.length]).toEqual([[answered], 1]);
  chat.outbox.discard(clientId);

  expect(quotes()).toEqual([]);
});

test("over a hundred take several requests, and an id that the room lacks is asked for once", async () => {
  const { server, id, client, chat, calls, quotes } = await open(0);
  const originals = server.messages.slice(0, 120);
  client.socket.disconnect();

  for (const { id: replyToId } of [...originals, { id: crypto.randomUUID() }])
    chat.outbox.send({ chatRoomId: id, content: "Yes", replyToId });

  await expect.poll(quotes).toEqual(originals);
  expect(calls.map(({ query }) => query.ids.length)).toEqual([100, 21]);
});
