import { chatLimits, chatRates, limits } from "@repo/models";
import { expect } from "vitest";
import { countLockWaits, openSocket, request, startServer, test, whenClosed } from "#kit/testing";
import { directRoom, groupRoom, send } from "../scenes.testing.ts";

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

test("a message reaches every member's tabs, the sender's too, and survives a restart", async ({
  server,
}) => {
  const { owner, member, outsider, id } = await directRoom(server);
  const otherTab = await server.connect(owner);

  const first = await send(owner, id, "Over the socket");
  const second = await member.api.createMessage({ id, clientId: "rest", content: "Over REST" });

  expect(first).toMatchObject({ seq: 1, version: 1, senderUserId: owner.id, receiverUserId: member.id });
  for (const client of [owner, otherTab, member]) {
    await expect(client.socket).toReceiveEvent("message.created", { chatRoomId: id, messages: [first] });
    await expect(client.socket).toReceiveEvent("message.created", { chatRoomId: id, messages: [second] });
  }
  await expect(outsider.socket).not.toReceiveEvent("message.created");
  expect(server.logs.join()).not.toContain("Over ");

  await server.restart();
  expect((await member.api.listMessages({ id })).items).toEqual([second, first]);
});

test("a repeated clientId returns the stored message, also within one batch", async ({ server }) => {
  const { owner, member, id } = await groupRoom(server);
  const draft = { chatRoomId: id, clientId: "once", content: "Hello" };

  const [, ...repeats] = await Promise.all([
    send(owner, id, "Keeps the queue busy"),
    ...[1, 2, 3].map(() => owner.socket.emit("message.create", draft)),
  ]);
  repeats.push(await owner.api.createMessage({ ...draft, id: id.toUpperCase(), content: "Changed my mind" }));

  expect(repeats).toEqual(Array(4).fill(repeats[0]));
  expect(await member.socket.emit("message.create", draft)).toMatchObject({
    seq: 3,
    senderUserId: member.id,
  });
});

test("concurrent sends get one gapless order that keeps each sender's own, in few events", async ({
  server,
}) => {
  const { owner, member, id } = await groupRoom(server);
  const batches = [];
  member.socket.on("message.created", ({ messages }) => batches.push(messages));

  const replies = await Promise.all([owner, member].map((user) => times(60, (n) => send(user, id, `${n}`))));
  await member.socket.ping();

  expect(batches.flat().map((message) => message.seq)).toEqual(await times(120, (n) => n + 1));
  expect(batches.length).toBeLessThan(120);
  for (const own of replies) expect(own).toEqual(own.toSorted((a, b) => a.seq - b.seq));

  let page = await owner.api.listMessages({ id, limit: 7 });
  const paged = page.items;
  while (page.nextCursor) {
    page = await owner.api.listMessages({ id, limit: 7, cursor: page.nextCursor });
    paged.push(...page.items);
  }
  expect(paged.toReversed()).toEqual(batches.flat());
});

test("bad sends do not fail their neighbours", async () => {
  const server = await startServer({ LOG_LEVEL: "silent" });
  const { owner, outsider, id } = await groupRoom(server);
  const elsewhere = await outsider.api.createChatRoom({ name: "Not mine" });
  await server.db.query("alter table messages add check (content <> 'poison')");
  const socket = await openSocket(server, { auth: { token: owner.token } });

  const drafts = [
    {},
    {},
    { content: "a\0b" },
    { chatRoomId: elsewhere.id },
    { content: "poison" },
    { content: " " },
    {},
  ];
  const replies = await times(drafts.length, (n) =>
    socket.emitWithAck("message.create", { chatRoomId: id, clientId: `${n}`, content: "Fine", ...drafts[n] }),
  );

  expect(replies.map((reply) => reply.data?.seq ?? reply.error.code)).toEqual([
    1,
    2,
    "VALIDATION_FAILED",
    "FORBIDDEN",
    "INTERNAL",
    "VALIDATION_FAILED",
    3,
  ]);
  expect(replies[2].error.fields).toHaveProperty("content");
});

test("a room locked elsewhere stalls no other, and its own sends follow in order", async () => {
  const server = await startServer({ DATABASE_POOL_SIZE: "2" });
  const { owner, id } = await groupRoom(server);
  // Enough that one is all but sure to share the locked room's lane.
  const others = await times(10, (n) => owner.api.createChatRoom({ name: `Other ${n}` }));
  const blocker = await server.db.connect();
  await blocker.query("begin");
  const locked = [id, others.pop().id];
  await blocker.query("select from chat_rooms where id = any($1) for update", [locked]);

  const changes = times(2, (n) =>
    owner.api.updateChatRoom({ id: locked[n % 2], description: "Takes a connection" }),
  );
  await expect.poll(() => countLockWaits(server)).toBe(2);
  const held = times(3, (n) => send(owner, id, `${n}`));
  await Promise.all(others.map((other) => send(owner, other.id, "Not held")));
  await expect(owner.socket).not.toReceiveEvent("message.created", { chatRoomId: id });
  await blocker.query("commit");
  blocker.release();

  expect((await held).map((message) => message.seq)).toEqual([1, 2, 3]);
  await changes;
});

test("length counts characters, not UTF-16 units, and text is stored as typed", async ({ server }) => {
  const { owner, id } = await groupRoom(server);
  const post = (content) =>
    request(server, `POST /api/v1/chat-rooms/${id}/messages`, {
      token: owner.token,
      body: { clientId: "long", content },
    });

  await expect(await post("😀".repeat(chatLimits.message + 1))).toBeApiError("VALIDATION_FAILED", {
    message: expect.stringContaining("4,000"),
  });
  await expect(await post("😀".repeat(chatLimits.message))).toHaveStatus(200);

  const content = '  <img src=x onerror=alert(1)>\n\\u0000 "שלום" \u202e\' {} ';
  await send(owner, id, content);
  expect((await owner.api.listMessages({ id })).items[0].content).toBe(content);
});

test("sending too fast is refused, saying how long to wait, and others go on", async () => {
  const { owner, member, id } = await groupRoom(await startServer({ RATE_LIMITS: "on" }));
  const { burst } = chatRates.sendsPerUser;

  const results = await times(burst * 3, () => send(owner, id, "Fast").catch((error) => error));

  expect(results.slice(0, burst).map((message) => message.seq)).toEqual(await times(burst, (n) => n + 1));
  expect(results.findLast((result) => result instanceof Error)).toBeApiError("RATE_LIMITED", {
    message: "Too many messages. Try again in 1 second.",
    retryAfter: 1,
  });
  await send(member, id, "Still here");
});

test("a socket that stops reading is closed, while one that reads gets everything in bounded events", async () => {
  const server = await startServer({ METRICS_TOKEN: "scraper" });
  const { owner, member, id } = await groupRoom(server);
  const readMetrics = async () => (await request(server, "GET /metrics", { token: "scraper" })).text();
  const slow = await openSocket(server, { auth: { token: member.token } });
  const closed = whenClosed(slow);
  slow.io.engine.transport.ws.pause();
  const batches = [];
  member.socket.on("message.created", (batch) => batches.push(batch));

  // The operating system's buffers take some megabytes before anything waits in the server.
  let sent = 0;
  for (; sent < 5000 && !(await readMetrics()).includes("socket_slow_readers_total 1"); sent += 40) {
    await times(40, () => send(owner, id, "😀".repeat(chatLimits.message)));
  }
  slow.io.engine.transport.ws.resume();

  expect(await closed).toMatch(/^transport/);
  await member.socket.ping();
  expect(batches.flatMap((batch) => batch.messages)).toHaveLength(sent);
  const largest = Math.max(...batches.map((batch) => Buffer.byteLength(JSON.stringify(batch))));
  expect(largest).toBeLessThanOrEqual(limits.unreadSocketBytes / 4);

  const metrics = await readMetrics();
  expect(metrics).toContain(`chat_sends_total ${sent}\n`);
  expect(metrics).toContain(`chat_batch_size_sum ${sent}\n`);
  expect(metrics).toMatch(/chat_commit_duration_seconds_count [1-9]/);
  expect(metrics).toContain("chat_queue_depth 0");
});
