import { buildPage, setupMocks } from "@repo/testing";
import { buildMessage } from "@repo/testing/chat";
import { describe, expect, onTestFinished, test } from "vitest";
import { setUpChat, slowReply } from "./chat.testing.ts";

const mocks = setupMocks();
const { http, socket } = mocks;
const edit = (content) => ({ content, editedAt: "2025-01-02T00:00:00Z" });
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

async function open(length, options) {
  const setup = setUpChat(mocks, length);
  const tab = await setup.connectTab();
  const timeline = tab.chat.createTimeline(setup.id, options);
  timeline.start();
  onTestFinished(timeline.stop);
  const state = timeline.state.get;
  await expect.poll(() => state().status).toBe("ready");

  /** Announces many new messages as one batch, without storing them. */
  function flood(first, last) {
    const messages = range(first, last).map((seq) => buildMessage({ chatRoomId: setup.id, seq }));
    socket.push("message.created", { chatRoomId: setup.id, messages });
  }
  return { ...setup, ...tab, timeline, state, flood, seqs: () => state().messages.map(({ seq }) => seq) };
}

describe("paging", () => {
  test("opens at the latest page and loads older ones, one request at a time", async () => {
    const { timeline, state, seqs } = await open(120);
    expect(seqs()).toEqual(range(71, 120));

    await Promise.all([timeline.loadOlder(), timeline.loadOlder()]);
    expect(seqs()).toEqual(range(21, 120));
    await timeline.loadOlder();

    expect(seqs()).toEqual(range(1, 120));
    expect(state()).toMatchObject({ hasOlder: false, hasNewer: false });
  });

  test("opens around a message, takes no new ones there, and follows again once paged to the end", async () => {
    const { server, id, announce, timeline, state, seqs } = await open(150, { aroundSeq: 60 });
    announce(server.add(id));
    expect(seqs()).toEqual(range(36, 85));
    expect(state()).toMatchObject({ hasOlder: true, hasNewer: true });

    while (state().hasNewer) await timeline.loadNewer();
    announce(server.add(id));

    expect(seqs()).toEqual(range(36, 152));
  });

  test("jumps without a request to what is loaded, and otherwise ends where the last jump went", async () => {
    const { timeline, state, seqs } = await open(300);
    timeline.jumpTo(290);
    expect(state().status).toBe("ready");

    timeline.jumpTo(200);
    timeline.jumpTo(2);
    await expect.poll(seqs).toEqual(range(1, 50));
    timeline.jumpToLatest();

    await expect.poll(seqs).toEqual(range(251, 300));
    expect(state()).toMatchObject({ status: "ready", hasNewer: false });
  });

  test("an edit that overtakes the page it belongs to is not lost", async () => {
    const { server, announce, timeline, state } = await open(60);
    const slow = slowReply(() => buildPage(server.messages.slice(0, 10).toReversed()));
    http.route("listMessages").reply(slow.reply);

    const loading = timeline.loadOlder();
    await slow.asked;
    announce(server.change(server.messages[0].id, edit("Edited")));
    expect(state().messages).toHaveLength(50);
    slow.release();
    await loading;

    expect(state().messages).toEqual(server.messages);
  });

  test("a message that overtakes the latest page is not lost", async () => {
    const { server, id, announce, timeline, seqs } = await open(200, { aroundSeq: 1 });
    const slow = slowReply(() => buildPage(server.messages.slice(-50).toReversed(), "151"));
    http.route("listMessages").reply(slow.reply);

    timeline.jumpToLatest();
    await slow.asked;
    announce(server.add(id));
    slow.release();

    await expect.poll(seqs).toEqual(range(151, 201));
  });

  test("a refused page shows its error until retry", async () => {
    const { timeline, state } = await open(200);
    http.route("listMessages").fail("BAD_REQUEST", { once: true });

    timeline.jumpTo(1);
    await expect.poll(state).toMatchObject({ status: "failed", error: { code: "BAD_REQUEST" } });
    timeline.retry();

    await expect.poll(state).toMatchObject({ status: "ready", error: null, hasOlder: false });
  });
});

describe("events", () => {
  test("leave unchanged messages their objects, and a repeat changes nothing at all", async () => {
    const { server, id, announce, state } = await open(2);
    const [first] = state().messages;
    const changes = [server.add(id), server.change(server.messages[1].id, edit("Edited"))];

    announce(...changes);
    const after = state();
    announce(...changes);

    expect(after.messages).toEqual(server.messages);
    expect(after.messages[0]).toBe(first);
    expect(state()).toBe(after);
  });

  test("out of order are put in order, with no request and no hole on the way", async () => {
    const { server, id, announce, state, seqs } = await open(1);
    const second = server.add(id);
    const edits = [server.change(second.id, edit("Old")), server.change(second.id, edit("New"))];

    announce(server.add(id), edits[1], edits[0]);
    expect(seqs()).toEqual([1]);
    announce(second);

    expect(state().messages).toEqual(server.messages);
  });
});

describe("repair", () => {
  test("fills a gap", async () => {
    const { server, id, announce, state } = await open(3);

    server.change(server.messages[0].id, edit("Missed"));
    server.add(id);
    announce(server.add(id));

    await expect.poll(() => state().messages).toEqual(server.messages);
  });

  test("finds a lost last event at the next check, and outlasts a failing server", async () => {
    const { server, id, chat, state } = await open(3);
    http.route("listChanges").fail("UNAVAILABLE", { once: true });

    server.add(id);
    chat.refresh();

    await expect.poll(() => state().messages).toEqual(server.messages);
  });

  test("replays several pages after a reconnect, though an edit has moved a message to the last", async () => {
    const { server, id, client, state } = await open(1);
    socket.drop();
    for (const _ of range(2, 450)) server.add(id);
    server.change(server.messages[1].id, edit("Moved"));
    socket.restore();

    client.socket.retryNow();

    await expect.poll(() => state().messages.length).toBeGreaterThan(1);
    expect(state().messages).toEqual(server.messages);
  });

  test("reloads the latest page when thousands behind", async () => {
    const { server, id, chat, seqs } = await open(1);
    const replay = http.route("listChanges").fail("BAD_REQUEST");

    server.messages.push(...range(2, 3000).map((seq) => buildMessage({ chatRoomId: id, seq })));
    chat.refresh();

    await expect.poll(seqs).toEqual(range(2951, 3000));
    expect(replay.calls).toEqual([]);
  });

  test("goes back in time with a restored database, without going blank on the way", async () => {
    const { server, id, chat, announce, timeline, state, room, notices } = await open(5);
    const lengths = [];
    timeline.state.subscribe(({ messages }) => lengths.push(messages.length));
    chat.rooms.subscribe(({ items }) => lengths.push(items.length));

    Object.assign(server, { epoch: "restored", messages: server.messages.slice(0, 2) });
    announce(server.add(id, { content: "After the restore" }));
    chat.refresh();

    await expect.poll(() => state().messages).toEqual(server.messages);
    expect([room(), notices]).toEqual([server.room(id), []]);
    expect(lengths).not.toContain(0);
  });

  test("empties when I am removed, and fills when I am back", async () => {
    const { server, chat, state, seqs } = await open(2);

    const room = server.rooms.pop();
    chat.refresh();
    await expect.poll(state).toMatchObject({ status: "failed", error: { code: "FORBIDDEN" }, messages: [] });
    server.rooms.push(room);
    chat.refresh();

    await expect.poll(seqs).toEqual([1, 2]);
  });
});

describe("memory", () => {
  test("at the bottom of a busy room, old messages are let go", async () => {
    const { state, flood, seqs } = await open(0);

    for (let first = 1; first < 5000; first += 100) {
      flood(first, first + 99);
      expect(seqs().length).toBeLessThanOrEqual(1000);
    }

    expect(seqs().at(-1)).toBe(5000);
    expect(state().hasOlder).toBe(true);
  });

  test("a reader who has scrolled up keeps their place, and new messages wait past a limit", async () => {
    const { timeline, state, flood, seqs } = await open(1);
    timeline.setAtBottom(false);

    flood(2, 20_100);

    expect([seqs()[0], seqs().length, state().hasNewer]).toEqual([1, 20_000, true]);
  });
});
