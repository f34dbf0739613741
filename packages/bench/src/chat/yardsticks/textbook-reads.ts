import { createServer, type IncomingMessage } from "node:http";
import { CurrentUser, messagesContract } from "@repo/models";
import pg from "pg";
import { Server } from "socket.io";
import { storedToken } from "../stored-token.ts";

// zod on input and output, one query for the session and its user, one for membership and one for the page.

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const { params, query, response: Page } = messagesContract.routes.listMessages;

async function findUser(token: unknown): Promise<pg.QueryResultRow> {
  const { rows } = await pool.query(
    `select users.id, username, name, status, avatar_id as "avatarUrl", email,
       email_verified as "isEmailVerified", phone_number as phone
     from sessions join users on users.id = user_id where token = ${storedToken("$1")} and expires_at > now()`,
    [token],
  );
  if (!rows[0]) throw new Error("Nobody is signed in.");
  return rows[0];
}

async function readHistory(userId: string, url: URL): Promise<object> {
  const { id } = params.parse({ id: url.pathname.split("/").at(-2) });
  const { limit } = query.parse(Object.fromEntries(url.searchParams));

  const membership = await pool.query("select from participants where chat_room_id = $1 and user_id = $2", [
    id,
    userId,
  ]);
  if (membership.rowCount === 0) throw new Error("The reader is not a member.");

  const { rows } = await pool.query(
    `select id, chat_room_id as "chatRoomId", sender_user_id as "senderUserId", receiver_user_id as "receiverUserId",
       client_id as "clientId", seq, version, content, attachments, reply_to_id as "replyToId", reactions,
       created_at as "createdAt", edited_at as "editedAt", deleted_at as "deletedAt"
     from messages where chat_room_id = $1 order by seq desc limit $2`,
    [id, limit],
  );
  for (const row of rows) row.createdAt = row.createdAt.toISOString();
  return Page.parse({ items: rows, nextCursor: String(rows.at(-1)?.seq) });
}

async function answer(request: IncomingMessage): Promise<object> {
  const user = await findUser(request.headers.authorization?.replace("Bearer ", ""));
  const url = new URL(request.url ?? "", "http://localhost");
  return url.pathname.endsWith("/users/me")
    ? CurrentUser.parse({ ...user, online: false })
    : readHistory(user.id, url);
}

const http = createServer(async (request, response) => {
  response.setHeader("content-type", "application/json").end(JSON.stringify(await answer(request)));
});
new Server(http).use((socket, next) => findUser(socket.handshake.auth.token).then(() => next(), next));
http.listen({ port: Number(process.env.PORT), backlog: 4096 });
