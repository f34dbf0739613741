import { chatLimits } from "@repo/models";
import { expect } from "vitest";
import { test } from "../../../testing/fixtures.ts";
import { groupRoom, send } from "../scenes.ts";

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

test("search finds text in any script and case, and takes signs literally", async ({ server }) => {
  const { owner, id } = await groupRoom(server);
  const found = {
    ПРИВЕТ: "Всем привет!",
    ÉCOLE: "à l'école",
    ΟΔΟΣ: "η οδος μας",
    東京タワー: "明日は東京タワーへ行く",
    会议: "下午的会议取消了",
    مرحبا: "قال مرحبا",
    "🎉": "done 🎉",
    "%": "100% sure",
    e_c: "snake_case",
    "\\": "C:\\temp",
    "'; --": "x'; -- y",
  };
  await Promise.all([...Object.values(found), "the cat"].map((content) => send(owner, id, content)));

  for (const [q, content] of Object.entries(found)) {
    expect(contents(await owner.api.searchMessages({ q })), q).toEqual([content]);
  }
});

test("search covers my rooms as they are now, newest first, page by page", async ({ server }) => {
  const { owner, member, id } = await groupRoom(server);
  const other = await owner.api.createChatRoom({ name: "Other" });
  const sent = await Promise.all([1, 2, 3, 4, 5].map((n) => send(owner, id, `needle ${n}`)));
  await send(owner, other.id, "needle elsewhere");
  await owner.api.deleteMessage(sent[0]);
  await owner.api.editMessage({ id: sent[1].id, content: "thread" });

  const first = await member.api.searchMessages({ q: "needle", limit: 2 });
  const second = await member.api.searchMessages({ q: "needle", cursor: first.nextCursor });

  expect([...contents(first), ...contents(second)]).toEqual(["needle 5", "needle 4", "needle 3"]);
  expect(contents(await owner.api.searchMessages({ q: "needle", chatRoomId: other.id }))).toEqual([
    "needle elsewhere",
  ]);
});

test("in a long history a word is found through the index, and a short query reads only the latest", async ({
  server,
}) => {
  const { owner, id } = await groupRoom(server);
  const count = chatLimits.shortSearchMessages * 10;
  await server.db.query(
    `insert into messages (id, chat_room_id, sender_user_id, client_id, seq, version, content, attachments, created_at)
     select gen_random_uuid(), $1, $2, n, n, n, case when n in (1, $3) then 'quiz ' || n else md5(n::text) end, '[]', now()
     from generate_series(1, $3::int) n`,
    [id, owner.id, count],
  );
  await server.db.query("update chat_rooms set last_seq = $1, version = $1", [count]);
  await server.db.query("vacuum analyze messages");

  expect(contents(await owner.api.searchMessages({ q: "QUIZ" }))).toEqual([`quiz ${count}`, "quiz 1"]);
  expect(contents(await owner.api.searchMessages({ q: "qu" }))).toEqual([`quiz ${count}`]);

  // A connection reports its statistics when it closes.
  await server.restart();
  const scans =
    "select idx_scan::int from pg_stat_user_indexes where indexrelname = 'messages_content_index'";
  await expect.poll(async () => (await server.db.query(scans)).rows).toEqual([{ idx_scan: 1 }]);
});
