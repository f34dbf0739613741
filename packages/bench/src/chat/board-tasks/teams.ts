import { randomUUID } from "node:crypto";
import { highestRole } from "@repo/models";
import type pg from "pg";
import { storedToken } from "../stored-token.ts";

export type Queries = Pick<pg.Pool, "query">;

type Member = { userId: string; token: string; teamId: string };

/** `owner` is the first of the `members`. */
export type Team = { teamId: string; owner: Member; members: Member[]; taskIds: string[] };

/** Adds a team with signed-in members of its own, and tasks on its board. */
export async function addTeam(db: Queries, { size, tasks }: { size: number; tasks: number }): Promise<Team> {
  const teamId = randomUUID();
  const addMember = (): Member => ({ userId: randomUUID(), token: randomUUID(), teamId });
  const owner = addMember();
  const members = [owner, ...Array.from({ length: size - 1 }, addMember)];
  await db.query(
    `with members as (
       select * from json_to_recordset($1) as member ("userId" uuid, token text)
     ), new_users as (
       insert into users (id, username, name, email) select "userId", "userId", 'Bench', "userId" from members
     ), new_sessions as (
       insert into sessions (user_id, token, expires_at)
       select "userId", ${storedToken("token")}, now() + interval '30 days' from members
     ), new_team as (
       insert into teams (id, name) values ($2, 'Bench')
     )
     insert into team_members (team_id, user_id, role) select $2, "userId", '${highestRole}' from members`,
    [JSON.stringify(members), teamId],
  );
  const { rows } = await db.query(
    `insert into board_tasks (team_id, title, status)
     select $1, 'Task number ' || place, 'to-do' from generate_series(1, $2::int) place returning id`,
    [teamId, tasks],
  );
  return { teamId, owner, members, taskIds: rows.map((row) => row.id) };
}
