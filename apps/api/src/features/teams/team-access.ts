import { and, eq, sql } from "drizzle-orm";
import type { Queries } from "../../db/database.ts";
import { prepare } from "../../db/prepare.ts";
import type { LeaveHook, Members, TeamAccess } from "../../platform/team-access.ts";
import { teamMembers, teams } from "./tables.ts";

const isInTeam = eq(teamMembers.teamId, sql.placeholder("teamId"));

const selectMembers = prepare((db) =>
  db.select({ userId: teamMembers.userId, role: teamMembers.role }).from(teamMembers).where(isInTeam),
);

const selectRole = prepare((db) =>
  db
    .select({ role: teamMembers.role })
    .from(teamMembers)
    .where(and(isInTeam, eq(teamMembers.userId, sql.placeholder("userId")))),
);

// Not a shared lock: a steady stream of writes would keep a change of membership waiting for ever.
const lockTeam = prepare((db) =>
  db
    .select({ id: teams.id })
    .from(teams)
    .where(eq(teams.id, sql.placeholder("teamId")))
    .for("no key update"),
);

async function findMembers(db: Queries, teamId: string): Promise<Members> {
  const rows = await selectMembers(db, { teamId });
  return new Map(rows.map(({ userId, role }) => [userId, role]));
}

export function createTeamAccess(): TeamAccess {
  const leaveHooks: LeaveHook[] = [];

  return {
    findMembers,
    onLeave: (hook) => void leaveHooks.push(hook),

    async findRole(db, teamId, userId) {
      const [member] = await selectRole(db, { teamId, userId });
      return member?.role;
    },

    async lock(tx, teamId) {
      // The two travel together, but the read runs after the wait, so it sees what was committed meanwhile.
      const [, members] = await Promise.all([lockTeam(tx, { teamId }), findMembers(tx, teamId)]);
      return members;
    },

    async runLeaveHooks(tx, teamId, userId) {
      for (const hook of leaveHooks) await hook(tx, teamId, userId);
    },
  };
}
