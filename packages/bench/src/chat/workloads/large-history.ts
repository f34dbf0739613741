import type { Database, Member } from "../database.ts";
import { type Comparison, latencies, type Sample, watchServer } from "../figures.ts";
import { words } from "../sentences.ts";
import { type Server, startServer } from "../servers.ts";
import { type Run, takeTurns, type Workload } from "./workload.ts";

type History = { server: Server; reader: Member; perRoom: number };

const roomCount = 100;
const rareWord = "xylophone";
/** Like each of `words`, it is in about a sixth of the messages. */
const commonWord = "meeting";
const oldWord = "harpsichord";

/**
 * The reader is in 20 of the rooms, with half of each unread. The rare word is once in each room, and the old
 * word in every third message of its older half.
 */
async function fill(database: Database, perRoom: number): Promise<Member> {
  const [reader] = await database.addRooms({ kind: "group", count: roomCount, size: 5 });
  if (!reader) throw new Error("No member was added.");
  const { client } = database;

  // Building the search index afterwards is several times quicker than filling it row by row.
  const { rows } = await client.query(
    "select pg_get_indexdef('messages_content_index'::regclass) as create_index",
  );
  await client.query("drop index messages_content_index; set maintenance_work_mem = '256MB'");
  await client.query(
    `insert into messages (id, chat_room_id, sender_user_id, client_id, seq, version, content, attachments, created_at)
     select gen_random_uuid(), room.id, room.id, seq, seq, seq,
       concat_ws(' ', ${Array(10).fill("($2::text[])[1 + floor(random() * cardinality($2::text[]))]")},
         case when seq = $1 / 2 then $3 end, case when seq < $1 / 2 and seq % 3 = 0 then $4 end),
       '[]', now() - make_interval(secs => $1 - seq)
     from generate_series(1, $1::int) seq, chat_rooms room order by seq`,
    [perRoom, words, rareWord, oldWord],
  );
  await client.query(rows[0].create_index);
  await client.query("update chat_rooms set last_seq = $1, version = $1", [perRoom]);
  await client.query(
    `insert into participants (chat_room_id, user_id, last_read_seq)
     select id, $1, last_seq / 2 from chat_rooms where id <> $2 limit 19`,
    [reader.userId, reader.chatRoomId],
  );
  await client.query("vacuum analyze");
  await client.query("checkpoint");
  return reader;
}

const reads: Record<string, (history: History) => { path: string; items: number }> = {
  "History page": ({ reader, perRoom }) => ({
    path: `/chat-rooms/${reader.chatRoomId}/messages?beforeSeq=${perRoom / 2}`,
    items: 50,
  }),
  "Room list with unread counts": () => ({ path: "/chat-rooms", items: 20 }),
  Changes: ({ reader, perRoom }) => ({
    path: `/chat-rooms/${reader.chatRoomId}/changes?since=${perRoom - 50}`,
    items: 50,
  }),
  "Search for a rare word": () => ({ path: `/messages/search?q=${rareWord}`, items: 20 }),
  "Search for a common word": () => ({ path: `/messages/search?q=${commonWord}`, items: 50 }),
  "Search for a common word in one room": ({ reader }) => ({
    path: `/messages/search?q=${commonWord}&chatRoomId=${reader.chatRoomId}`,
    items: 50,
  }),
  "Search for a word common only in old messages": () => ({
    path: `/messages/search?q=${oldWord}`,
    items: 50,
  }),
};

async function timeRead(
  run: Run,
  { server, reader }: History,
  read: { path: string; items: number },
): Promise<Sample> {
  async function repeat(times: number, requestMs: number[]): Promise<void> {
    const deadline = performance.now() + run.seconds * 1000;
    for (let count = 0; count < times && performance.now() < deadline; count++) {
      const start = performance.now();
      const response = await fetch(`${server.url}/api/v1${read.path}`, {
        headers: { authorization: `Bearer ${reader.token}` },
      });
      const body = await response.text();
      requestMs.push(performance.now() - start);
      if (JSON.parse(body).items?.length !== read.items)
        throw new Error(`${read.path} gave ${body.slice(0, 200)}`);
    }
  }
  await repeat(run.seconds * 20, []);
  const requestMs: number[] = [];
  const { cpuPercent, rssMb } = await watchServer(server, () => repeat(run.seconds * 40, requestMs));
  return { value: latencies(requestMs).p50Ms, ...latencies(requestMs), cpuPercent, rssMb };
}

export const largeHistory: Workload = async (run) => {
  await using cleanup = new AsyncDisposableStack();

  async function prepare(messageCount: number): Promise<History> {
    console.log(`  writing ${messageCount.toLocaleString("en")} messages`);
    const database = cleanup.use(await run.cluster.createDatabase());
    const perRoom = messageCount / roomCount;
    const reader = await fill(database, perRoom);
    return { server: cleanup.use(await startServer("api", database.url)), reader, perRoom };
  }
  const histories = {
    "1,000,000 messages": await prepare(1_000_000),
    "100,000 messages": await prepare(100_000),
  };

  const comparisons: Comparison[] = [];
  for (const [title, describeRead] of Object.entries(reads)) {
    console.log(`  ${title}`);
    const contenders = await takeTurns(run, ["1,000,000 messages", "100,000 messages"], (name) =>
      timeRead(run, histories[name], describeRead(histories[name])),
    );
    comparisons.push({ title, unit: "ms, p50", better: "lower", contenders });
  }
  return comparisons;
};
