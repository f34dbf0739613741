import { createServer, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { boardTasksCollection, roleTo } from "@repo/models";
import pg from "pg";
import { Server } from "socket.io";
import { storedToken } from "../stored-token.ts";

// zod, a session query, a membership query, one UPDATE and one broadcast, on a copy of the table with no triggers.

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

await pool.query(`
  create table textbook_tasks (like board_tasks including defaults, primary key (id));
  insert into textbook_tasks select * from board_tasks;
  create index on textbook_tasks (team_id);
  analyze textbook_tasks`);

async function rename(request: IncomingMessage): Promise<object> {
  const [teamId = "", , id] = request.url?.split("/").slice(-3) ?? [];
  const { title } = boardTasksCollection.Changes.parse(await json(request));

  const sessions = await pool.query(
    `select user_id from sessions where token = ${storedToken("$1")} and expires_at > now()`,
    [request.headers.authorization?.replace("Bearer ", "")],
  );
  const membership = await pool.query(
    `select from team_members where team_id = $1 and user_id = $2 and role <> '${roleTo.read}'`,
    [teamId, sessions.rows[0]?.user_id],
  );
  if (membership.rowCount === 0) throw new Error("The writer is not a member.");

  const { rows } = await pool.query(
    "update textbook_tasks set title = $1, updated_at = now() where id = $2 and team_id = $3 returning *",
    [title, id, teamId],
  );
  io.to(teamId).emit("board-tasks.changed", { teamId, items: rows });
  return rows[0];
}

const http = createServer(async (request, response) => {
  response.setHeader("content-type", "application/json").end(JSON.stringify(await rename(request)));
});
const io = new Server(http);
io.on("connection", (socket) => void socket.join(socket.handshake.auth.teamId));
http.listen({ port: Number(process.env.PORT), backlog: 4096 });
