import { sql } from "drizzle-orm";
import { isAnyOf } from "../../../db/conditions.ts";
import type { Queries } from "../../../db/database.ts";
import { chatRooms, type MessageRow, messages, type RoomRow } from "../tables.ts";

type SendKey = Pick<MessageRow, "chatRoomId" | "senderUserId" | "clientId">;

export type BatchRoom = Pick<RoomRow, "id" | "kind" | "lastSeq" | "version"> & { memberIds: string[] };

/** Locks the rooms that nobody else has locked, and resolves to their ids. It never waits, so never deadlocks. */
export async function lockFreeRooms(tx: Queries, ids: string[]): Promise<Set<string>> {
  const rows = await tx
    .select({ id: chatRooms.id })
    .from(chatRooms)
    .where(isAnyOf(chatRooms.id, ids))
    .orderBy(chatRooms.id)
    .for("no key update", { skipLocked: true });
  return new Set(rows.map((row) => row.id));
}

export function findBatchRooms(tx: Queries, ids: string[]): Promise<BatchRoom[]> {
  const { id, kind, lastSeq, version } = chatRooms;
  const memberIds = sql<
    string[]
  >`array(select user_id::text from participants where chat_room_id = chat_rooms.id)`;
  return tx.select({ id, kind, lastSeq, version, memberIds }).from(chatRooms).where(isAnyOf(id, ids));
}

export async function findStoredSends(tx: Queries, sends: SendKey[]): Promise<MessageRow[]> {
  const column = (key: keyof SendKey): unknown => sql.param(sends.map((send) => send[key]));
  return tx
    .select()
    .from(messages)
    .where(sql`(chat_room_id, sender_user_id, client_id) in (
      select * from unnest(${column("chatRoomId")}::uuid[], ${column("senderUserId")}::uuid[], ${column("clientId")}::text[])
    )`);
}

/** Inserts the messages and moves their rooms' counters past them. One parameter carries them all. */
export async function appendMessages(tx: Queries, rows: MessageRow[]): Promise<void> {
  await tx.execute(sql`
    with inserted as (
      insert into messages
        (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at)
      select * from json_to_recordset(${JSON.stringify(rows)}) as batch (
        id uuid, "chatRoomId" uuid, "senderUserId" uuid, "receiverUserId" uuid, "clientId" text,
        seq int, version int, content text, attachments jsonb, "createdAt" timestamptz
      )
      returning chat_room_id, seq, version, created_at
    )
    update chat_rooms set last_seq = head.seq, version = head.version, last_activity_at = head.created_at
    from (
      select chat_room_id, max(seq) seq, max(version) "version", max(created_at) created_at from inserted group by 1
    ) head
    where chat_rooms.id = head.chat_room_id`);
}
