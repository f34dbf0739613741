import type { Transaction } from "#kit";
import type { MessageRow, RoomRow } from "../tables.ts";
import { findMessages } from "./repository.ts";

// Every message takes these statements, so they go straight to the driver: building them with drizzle took
// a sixth of the server's time at light load. Those with a name are planned once for each connection.

type SendKey = Pick<MessageRow, "chatRoomId" | "senderUserId" | "clientId">;

export type BatchRoom = Pick<RoomRow, "id" | "kind" | "lastSeq" | "version"> & { memberIds: string[] };

/** Locks the rooms that nobody else has locked, and resolves to their ids. It never waits, so never deadlocks. */
export async function lockFreeRooms(tx: Transaction, ids: string[]): Promise<Set<string>> {
  const { rows } = await tx.$client.query<{ id: string }>({
    name: "lock-free-rooms",
    text: "select id from chat_rooms where id = any($1) order by id for no key update skip locked",
    values: [ids],
  });
  return new Set(rows.map((row) => row.id));
}

export async function findBatchRooms(tx: Transaction, ids: string[]): Promise<BatchRoom[]> {
  const { rows } = await tx.$client.query<BatchRoom>({
    name: "find-batch-rooms",
    text: `
      select id, kind, last_seq as "lastSeq", version,
        to_json(array(select user_id from participants where chat_room_id = chat_rooms.id)) as "memberIds"
      from chat_rooms where id = any($1)`,
    values: [ids],
  });
  return rows;
}

export async function findStoredSends(tx: Transaction, sends: SendKey[]): Promise<MessageRow[]> {
  // No name: a plan made while the table was small would go on reading all of it.
  const { rows } = await tx.$client.query<{ id: string }>({
    text: `
      select id from unnest($1::uuid[], $2::uuid[], $3::text[]) as send (chat_room_id, sender_user_id, client_id),
      lateral (
        select id from messages
        where (chat_room_id, sender_user_id, client_id) = (send.chat_room_id, send.sender_user_id, send.client_id)
        limit 1
      ) as stored`,
    values: [
      sends.map((send) => send.chatRoomId),
      sends.map((send) => send.senderUserId),
      sends.map((send) => send.clientId),
    ],
  });
  const ids = rows.map((row) => row.id);
  return ids.length > 0 ? findMessages(tx, ids) : [];
}

/** Inserts the messages, and moves their rooms' counters past them. */
export async function appendMessages(tx: Transaction, rows: MessageRow[]): Promise<void> {
  await tx.$client.query({
    name: "append-messages",
    text: `
      with inserted as (
        insert into messages (
          id, chat_room_id, sender_user_id, receiver_user_id, client_id,
          seq, version, content, attachments, reply_to_id, created_at
        )
        select * from json_to_recordset($1) as batch (
          id uuid, "chatRoomId" uuid, "senderUserId" uuid, "receiverUserId" uuid, "clientId" text,
          seq int, version int, content text, attachments jsonb, "replyToId" uuid, "createdAt" timestamptz
        )
        returning chat_room_id, seq, version, created_at
      )
      update chat_rooms set last_seq = head.seq, version = head.version, last_activity_at = head.created_at
      from (select distinct on (chat_room_id) * from inserted order by chat_room_id, seq desc) as head
      where chat_rooms.id = head.chat_room_id`,
    values: [JSON.stringify(rows)],
  });
}
