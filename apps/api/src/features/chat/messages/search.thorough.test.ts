import { chatLimits } from "@repo/models";
import { expect } from "vitest";
import { test } from "#kit/testing";
import { groupRoom, send } from "../scenes.testing.ts";

const contents = (page) => page.items.map((message) => message.content);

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

test("in a long history a word is found through the index, and a short query a stretch at a time", async ({
  server,
}) => {
  const { owner, id } = await groupRoom(server);
  const count = chatLimits.shortSearchMessages * 10;
  await server.db.query(
    `insert into messages (id, chat_room_id, sender_user_id, client_id, seq, version, content, attachments, created_at)
     select gen_random_uuid(), $1, $2, n, n, n, case when n in (1, $3) then 'quiz ' || n else md5(n::text) end, '[]',
       timestamptz '2030-01-01' + make_interval(secs => n / 2)
     from generate_series(1, $3::int) n`,
    [id, owner.id, count],
  );
  await server.db.query("update chat_rooms set last_seq = $1, version = $1", [count]);
  await server.db.query("vacuum analyze messages");

  expect(contents(await owner.api.searchMessages({ q: "QUIZ" }))).toEqual([`quiz ${count}`, "quiz 1"]);
  const pages = [await owner.api.searchMessages({ q: "qu" })];
  while (pages.at(-1).nextCursor)
    pages.push(await owner.api.searchMessages({ q: "qu", cursor: pages.at(-1).nextCursor }));
  expect(pages.map((page) => [contents(page), page.searchedBackTo])).toEqual([
    [[`quiz ${count}`], "2030-01-01T02:30:00.000Z"],
    [[], "2030-01-01T01:06:35.000Z"],
    [["quiz 1"], undefined],
  ]);

  // A connection reports its statistics when it closes.
  await server.restart();
  const scans =
    "select idx_scan::int from pg_stat_user_indexes where indexrelname = 'messages_content_index'";
  await expect.poll(async () => (await server.db.query(scans)).rows).toEqual([{ idx_scan: 1 }]);
});

test("search takes words in any order and spelling, and finds the names of files", async ({ server }) => {
  const { owner, id } = await groupRoom(server);
  const upload = (name) => owner.api.uploadAttachment({ file: new File(["Notes"], name) });
  const files = [await upload('Résumé "final".txt'), await upload("budget.csv")];
  await send(owner, id, "Meet at the café, the budget report is ready");
  const withFiles = await send(
    owner,
    id,
    "Attached",
    files.map((file) => file.id),
  );
  const search = async (q) => contents(await owner.api.searchMessages({ q }));

  expect(await search("report CAFE budget")).toHaveLength(1);
  for (const q of ["resume", '"final".txt', "attached budget.csv"])
    expect(await search(q), q).toEqual(["Attached"]);
  for (const q of ["[", "mimeType", "octet", '"txt budget"', "\u200d"])
    expect(await search(q), q).toEqual([]);

  await owner.api.deleteMessage(withFiles);
  expect(await search("resume")).toEqual([]);
});

test("a common word is paged in order across rooms of any pace, and the index is left alone", async ({
  server,
}) => {
  const { owner, id: busy } = await groupRoom(server);
  const { id: quiet } = await owner.api.createChatRoom({ name: "Quiet" });
  const fill = (room, count, secondsApart) =>
    server.db.query(
      `insert into messages (id, chat_room_id, sender_user_id, client_id, seq, version, content, attachments, created_at)
       select gen_random_uuid(), $1, $2, n, n, n, case when n % 7 = 0 then 'common ' || n else 'other' end, '[]',
         -- Nodes' clocks differ, so times need not rise with seq.
         timestamptz '2030-01-01' - make_interval(secs => ($3 - n) * $4::int + n % 3 * 300)
       from generate_series(1, $3::int) n`,
      [room, owner.id, count, secondsApart],
    );
  await fill(busy, 5000, 1);
  await fill(quiet, 300, 60);
  const { rows: expected } = await server.db.query(
    "select id from messages where content like 'common%' order by created_at desc, seq desc, id desc limit 500",
  );

  const pages = [];
  for (const limit of [10, 10, 80, 100, 100, 200]) {
    pages.push(await owner.api.searchMessages({ q: "common", cursor: pages.at(-1)?.nextCursor, limit }));
  }

  expect(pages.flatMap((page) => page.items)).toMatchObject(expected);
  await server.restart();
  const scans =
    "select indexrelname as name from pg_stat_user_indexes where relname = 'messages' and idx_scan > 0";
  const used = async () => (await server.db.query(scans)).rows.map((row) => row.name);
  await expect.poll(used).toContain("messages_chat_room_id_created_at_index");
  expect(await used()).not.toContain("messages_content_index");
});
