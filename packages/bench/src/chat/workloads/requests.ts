import { Agent, get } from "node:http";
import { text } from "node:stream/consumers";
import type { Database, Member } from "../database.ts";
import { latencies, type Sample, watchServer } from "../figures.ts";
import { writeSentence } from "../sentences.ts";
import { type Server, startServer } from "../servers.ts";
import { type Run, takeTurns, type Workload } from "./workload.ts";

type Read = { title: string; pathOf(reader: Member): string; isRight(body: string, reader: Member): boolean };

const readerCount = 16;

async function addMessages({ client }: Database): Promise<void> {
  await client.query(
    `insert into messages (id, chat_room_id, sender_user_id, client_id, seq, version, content, attachments, created_at)
     select gen_random_uuid(), room.id, room.id, gen_random_uuid(), seq, seq, content, '[]', now()
     from unnest($1::text[]) with ordinality as sentence (content, seq), chat_rooms room`,
    [Array.from({ length: 200 }, writeSentence)],
  );
  await client.query("vacuum analyze");
}

/** Each reader asks again as soon as they have their answer. The value is requests a second. */
async function readFlatOut(run: Run, server: Server, readers: Member[], read: Read): Promise<Sample> {
  const agent = new Agent({ keepAlive: true });

  function ask(reader: Member, isChecked: boolean): Promise<void> {
    const headers = { authorization: `Bearer ${reader.token}` };
    return new Promise((resolve, reject) => {
      get(`${server.url}/api/v1${read.pathOf(reader)}`, { agent, headers }, async (response) => {
        if (response.statusCode === 200 && !isChecked) return response.resume().on("end", resolve);
        const body = await text(response);
        if (response.statusCode === 200 && read.isRight(body, reader)) resolve();
        else reject(new Error(`${read.title} gave ${body.slice(0, 200)}`));
      }).on("error", reject);
    });
  }

  async function readFor(seconds: number, answerMs: number[], isChecked = false): Promise<void> {
    const end = performance.now() + seconds * 1000;
    async function keepReading(reader: Member): Promise<void> {
      for (let start = performance.now(); start < end; start = performance.now()) {
        await ask(reader, isChecked);
        answerMs.push(performance.now() - start);
      }
    }
    await Promise.all(readers.map(keepReading));
  }

  // Only the warm-up reads the bodies, to leave the cores to the server.
  await readFor(run.seconds, [], true);
  const answerMs: number[] = [];
  const { seconds, ...cost } = await watchServer(server, () => readFor(run.seconds, answerMs));
  return { value: answerMs.length / seconds, ...latencies(answerMs), ...cost };
}

const compare =
  (read: Read): Workload =>
  async (run) => {
    await using database = await run.cluster.createDatabase();
    const members = await database.addRooms({ kind: "group", count: 100, size: 10 });
    await addMessages(database);
    const readers = members.filter((_, index) => index % 10 === 0).slice(0, readerCount);

    const contenders = await takeTurns(run, ["api", "textbook"], async (name) => {
      await using server = await startServer(name === "api" ? name : "textbook reads", database.url);
      return await readFlatOut(run, server, readers, read);
    });
    const title = `${read.title}, ${readerCount} at a time`;
    return [{ title, unit: "requests a second", better: "higher", contenders }];
  };

export const currentUser = compare({
  title: "GET /users/me",
  pathOf: () => "/users/me",
  isRight: (body, { userId }) => JSON.parse(body).id === userId,
});

export const historyPage = compare({
  title: "A history page of 50",
  pathOf: ({ chatRoomId }) => `/chat-rooms/${chatRoomId}/messages`,
  isRight: (body) => JSON.parse(body).items.length === 50,
});
