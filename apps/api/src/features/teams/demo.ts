import type { Database } from "#kit";
import type { UsersService } from "../users/service.ts";
import { hasTeams, insertMember, insertTeam } from "./repository.ts";

const demoRoles = { ada: "owner", ben: "admin", chie: "member", dev: "viewer" } as const;

/** Puts a demo account in each role, unless a team exists already. */
export async function addDemoTeam(db: Database, users: UsersService): Promise<void> {
  if (await hasTeams(db)) return;
  const members = await Promise.all(
    Object.entries(demoRoles).map(async ([name, role]) => {
      const userId = await users.findId("email", `${name}@example.com`);
      return userId ? [{ userId, role }] : [];
    }),
  );
  if (members.some((found) => found.length === 0)) return;

  await db.transaction(async (tx) => {
    const teamId = await insertTeam(tx, "Demo team");
    for (const member of members.flat()) await insertMember(tx, { teamId, ...member });
  });
}
