import { randomUUID } from "node:crypto";
import { createDatabase, dropDatabase, startPostgres } from "@repo/postgres";
import pg from "pg";
import { startServer } from "./servers.ts";
import { storedToken } from "./stored-token.ts";

export type Member = { userId: string; token: string; chatRoomId: string };

export type Rooms = { kind: "direct" | "group"; count: number; size: number };

export type Database = AsyncDisposable & {
  url: string;
  client: pg.Client;
  /** Adds rooms, each with signed-in members of its own. */
  addRooms(rooms: Rooms): Promise<Member[]>;
};

export type Cluster = AsyncDisposable & { createDatabase(): Promise<Database> };

/** A Postgres with durable commits, which gives each round a database that the API has migrated. */
export async function startCluster(): Promise<Cluster> {
  const postgres = await startPostgres();
  const template = "migrated";
  const migrator = await startServer("api", await createDatabase(postgres.url, template));
  await migrator[Symbol.asyncDispose]();

  return {
    [Symbol.asyncDispose]: () => postgres.stop(),

    async createDatabase() {
      const name = `bench_${randomUUID()}`;
      const url = await createDatabase(postgres.url, name, { template });
      const client = new pg.Client(url);
      await client.connect();
      return {
        url,
        client,
        addRooms: (rooms) => addRooms(client, rooms),
        [Symbol.asyncDispose]: () => client.end().then(() => dropDatabase(postgres.url, name)),
      };
    },
  };
}

// Written as rows, because signing 10,000 users up would spend half an hour on hashing passwords.
async function addRooms(client: pg.Client, { kind, count, size }: Rooms): Promise<Member[]> {
  const members = Array.from({ length: count }, () => randomUUID()).flatMap((chatRoomId) =>
    Array.from({ length: size }, () => ({ userId: randomUUID(), token: randomUUID(), chatRoomId })),
  );
  await client.query(
    `with members as (
       select * from json_to_recordset($1) as member ("userId" uuid, token text, "chatRoomId" uuid)
     ), new_users as (
       insert into users (id, username, name, email) select "userId", "userId", 'Bench', "userId" from members
     ), new_sessions as (
       insert into sessions (user_id, token, expires_at)
       select "userId", ${storedToken("token")}, now() + interval '30 days' from members
     ), new_rooms as (
       insert into chat_rooms (id, kind, is_private, max_participants)
       select distinct "chatRoomId", $2, false, $3::int from members
     )
     insert into participants (chat_room_id, user_id, last_read_seq) select "chatRoomId", "userId", 0 from members`,
    [JSON.stringify(members), kind, size],
  );
  await client.query("analyze users, sessions, chat_rooms, participants");
  return members;
}
