import { highestRole, roleTo } from "@repo/models";
import type { TestServer } from "./test-server.ts";

/** Puts these users in a new team, the first as its owner, so that they may know of each other. Resolves to its id. */
export async function shareTeam({ db }: TestServer, users: { id: string }[]): Promise<string> {
  const teamId = crypto.randomUUID();
  await db.query(
    `with team as (insert into teams (id, name) values ($1, 'Shared'))
     insert into team_members (team_id, user_id, role)
     select $1, id, case place when 1 then $3 else $4 end
     from unnest($2::uuid[]) with ordinality as members (id, place)`,
    [teamId, users.map(({ id }) => id), highestRole, roleTo.write],
  );
  return teamId;
}
