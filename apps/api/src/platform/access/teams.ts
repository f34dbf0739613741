import { Id, type TeamRole } from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Queries } from "../../db/database.ts";
import { type Prepared, prepare } from "../../db/prepare.ts";
import { teamCallers, teams } from "../../db/scope-tables.ts";
import { lockUsers } from "./lock-users.ts";
import { toMembers } from "./members.ts";
import type { DeleteHook, JoinHook, LeaveHook, Lock, Members, TeamAccess } from "./team-access.ts";

const prepareCallers = (only?: SQL): Prepared<{ userId: string; role: TeamRole }[]> =>
  prepare((db) =>
    db
      .select({ userId: sql<string>`user_id`, role: sql<TeamRole>`role` })
      .from(sql`${teamCallers} caller`)
      .where(and(sql`team_id = ${sql.placeholder("teamId")}`, only)),
  );
const selectMembers = prepareCallers();
const selectRole = prepareCallers(sql`user_id = ${sql.placeholder("userId")}`);

/** For a prepared query that has these two placeholders. */
export const isMemberOf = (teamId: string, userId: string): SQL => sql`exists (
  select from ${teamCallers} member
  where member.team_id = ${sql.placeholder(teamId)} and member.user_id = ${sql.placeholder(userId)})`;

// Not a shared lock: a steady stream of writes would keep a change of membership waiting for ever.
const prepareLock = (condition?: SQL): Prepared<unknown[]> =>
  prepare((db) =>
    db
      .select({ id: teams.id })
      .from(teams)
      .where(and(eq(teams.id, sql.placeholder("teamId")), condition))
      .for("no key update"),
  );
const lockTeam = prepareLock();
const lockOwnTeam = prepareLock(isMemberOf("teamId", "userId"));

async function findMembers(db: Queries, teamId: string): Promise<Members> {
  return toMembers(await selectMembers(db, { teamId }));
}

export function createTeamAccess(): TeamAccess {
  const joinHooks: JoinHook[] = [];
  const leaveHooks: LeaveHook[] = [];
  const deleteHooks: DeleteHook[] = [];

  return {
    findMembers,
    onJoin: (hook) => void joinHooks.push(hook),
    onLeave: (hook) => void leaveHooks.push(hook),
    onDelete: (hook) => void deleteHooks.push(hook),

    async findRole(db, teamId, userId) {
      const [member] = await selectRole(db, { teamId, userId });
      return member?.role;
    },

    async lock(tx, teamId) {
      tx.takeTurn(teamId);
      const [, members] = await tx.lockThenRead(
        () => lockTeam(tx, { teamId }),
        () => findMembers(tx, teamId),
      );
      return members;
    },

    async lockIfMember(tx, teamId, userId) {
      const [locked, members] = await tx.lockThenRead(
        () => lockOwnTeam(tx, { teamId, userId }),
        () => findMembers(tx, teamId),
      );
      return locked.length > 0 ? members : new Map();
    },

    async runJoinHooks(tx, teamId, userId, role) {
      if (joinHooks.length === 0) return;
      const members = await findMembers(tx, teamId);
      for (const hook of joinHooks) await hook(tx, teamId, userId, { role, members });
    },

    async runDeleteHooks(tx, teamId) {
      for (const hook of deleteHooks) await hook(tx, teamId);
    },

    async runLeaveHooks(tx, teamId, userId) {
      for (const hook of leaveHooks) await hook(tx, teamId, userId);
    },
  };
}

export function createLock({ lock }: TeamAccess): Lock {
  const inOrder = (ids: string[]): string[] => [...new Set(ids.map((id) => Id.parse(id)))].sort();

  return async (tx, { userIds = [], teamIds = [] }) => {
    if (userIds.length > 0) await lockUsers(tx, inOrder(userIds));
    const membersByTeam = new Map<string, Members>();
    for (const teamId of inOrder(teamIds)) membersByTeam.set(teamId, await lock(tx, teamId));
    return membersByTeam;
  };
}
