import { NewMessage } from "@repo/models";
import pg from "pg";
import { serve } from "./serve.ts";

// zod, a membership query and one INSERT for each message, into a plain table with no search index.

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

await pool.query(`
  create table textbook_messages (
    id uuid primary key, seq serial, chat_room_id uuid, sender_user_id uuid, content text, created_at timestamptz
  );
  create index on textbook_messages (chat_room_id, seq)`);

serve(NewMessage.parse, async ({ id, chatRoomId, senderUserId, content, createdAt }) => {
  const membership = await pool.query("select from participants where chat_room_id = $1 and user_id = $2", [
    chatRoomId,
    senderUserId,
  ]);
  if (membership.rowCount === 0) throw new Error("The sender is not a member.");

  const { rows } = await pool.query(
    `insert into textbook_messages (id, chat_room_id, sender_user_id, content, created_at)
     values ($1, $2, $3, $4, $5) returning seq`,
    [id, chatRoomId, senderUserId, content, createdAt],
  );
  return rows[0].seq;
});
