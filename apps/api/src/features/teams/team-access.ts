import { and, eq } from "drizzle-orm";
import type { Queries } from "../../db/database.ts";
import type { LeaveHook, Members, TeamAccess } from "../../platform/team-access.ts";
import { teamMembers, teams } from "./tables.ts";

async function findMembers(db: Queries, teamId: string): Promise<Members> {
  const rows = await db
    .select({ userId: teamMembers.userId, role: teamMembers.role })
    .from(teamMembers)
    .where(eq(teamMembers.teamId, teamId));
  return new Map(rows.map(({ userId, role }) => [userId, role]));
}

export function createTeamAccess(): TeamAccess {
  const leaveHooks: LeaveHook[] = [];

  return {
    findMembers,
    onLeave: (hook) => void leaveHooks.push(hook),

    async findRole(db, teamId, userId) {
      const [member] = await db
        .select({ role: teamMembers.role })
        .from(teamMembers)
        .where(and(eq(teamMembers.teamId, teamId), eq(teamMembers.userId, userId)));
      return member?.role;
    },

    async lock(tx, teamId) {
      // Not a shared lock: a steady stream of writes would keep a change of membership waiting for ever.
      // The two travel together, but the read runs after the wait, so it sees what was committed meanwhile.
      const [, members] = await Promise.all([
        tx.select({ id: teams.id }).from(teams).where(eq(teams.id, teamId)).for("no key update").execute(),
        findMembers(tx, teamId),
      ]);
      return members;
    },

    async runLeaveHooks(tx, teamId, userId) {
      for (const hook of leaveHooks) await hook(tx, teamId, userId);
    },
  };
}
