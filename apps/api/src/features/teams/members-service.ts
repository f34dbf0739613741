import {
  aRole,
  highestRole,
  lowestRole,
  mayInvite,
  type Page,
  type PageQuery,
  roleName,
  roleTo,
  type TeamMember,
  TeamRole,
} from "@repo/models";
import { AppError, msg, type Platform, requireRole, type Transaction } from "#kit";
import type { Members } from "../../platform/access/team-access.ts";
import { findUserBy, type UsersService } from "../users/service.ts";
import type { Caller, TeamChanges } from "./changes.ts";
import { barFromInvites, deleteInvitesBy, deleteInvitesTo } from "./invites-repository.ts";
import { dissolveTeam } from "./membership.ts";
import { deleteMember, findLongestStanding, findTeamIds, listMembers, setRole } from "./repository.ts";
import type { MemberRow } from "./tables.ts";

export type MembersService = {
  list(teamId: string, query: PageQuery & { userIds?: string[] }): Promise<Page<TeamMember>>;
  setRole(caller: Caller, userId: string, role: TeamRole): Promise<TeamMember>;
  remove(caller: Caller, userId: string): Promise<void>;
};

const noSuchMember = (): AppError => new AppError("NOT_FOUND", "There is no such member of this team.");

function roleOf(members: Members, userId: string): TeamRole {
  const role = members.has(userId) && members.get(userId);
  if (!role) throw noSuchMember();
  return role;
}

function highestRoleOfOthers(members: Members, userId: string): TeamRole | undefined {
  return TeamRole.options.find((wanted) =>
    [...members].some(([id, role]) => id !== userId && role === wanted),
  );
}

function requireAnotherOwner(members: Members, userId: string): void {
  if (members.get(userId) !== highestRole || highestRoleOfOthers(members, userId) === highestRole) return;
  throw new AppError(
    "CONFLICT",
    msg("You are this team's only {role}. Make someone else {aRole} first, or delete the team.", {
      role: (t) => t(roleName(highestRole)),
      aRole: (t) => t(aRole(highestRole)),
    }),
  );
}

const invitableBy = (role: TeamRole): TeamRole[] =>
  TeamRole.options.filter((offered) => mayInvite(role, offered));

export function createMembersService(
  platform: Platform,
  users: UsersService,
  { change, tell }: TeamChanges,
): MembersService {
  const { db, teams } = platform;

  async function toMembers(rows: MemberRow[]): Promise<TeamMember[]> {
    const people = await users.findMany(rows.map((row) => row.userId));
    return rows.flatMap((row) => {
      const user = people.get(row.userId);
      return user ? [{ ...row, user }] : [];
    });
  }

  async function takeOut(tx: Transaction, teamId: string, userId: string): Promise<void> {
    await teams.runLeaveHooks(tx, teamId, userId);
    // The invites that they made go with this row.
    await deleteMember(tx, teamId, userId);
    const user = await findUserBy(tx, "id", userId);
    if (user) await deleteInvitesTo(tx, teamId, user.email);
    await barFromInvites(tx, teamId, userId);
  }

  async function leaveForGood(tx: Transaction, teamId: string, userId: string): Promise<void> {
    const members = await teams.lock(tx, teamId);
    if (!members.has(userId)) return;

    const highest = highestRoleOfOthers(members, userId);
    // The others would be taken for nobody, and the team deleted.
    if (!highest && members.size > 1)
      throw new Error(`The team ${teamId} has roles that team-roles.ts lacks. Rename them in a migration.`);
    const heir =
      highest && highest !== highestRole && (await findLongestStanding(tx, teamId, highest, userId));
    tell(tx, teamId, members.keys(), heir ? [userId, heir.userId] : [userId]);
    if (!highest) return dissolveTeam(platform, tx, teamId);
    await takeOut(tx, teamId, userId);
    if (heir) await setRole(tx, teamId, heir.userId, highestRole);
  }

  users.onDelete(async (tx, user) => {
    for (const teamId of await findTeamIds(tx, user.id)) await leaveForGood(tx, teamId, user.id);
  });

  return {
    async list(teamId, query) {
      const page = await listMembers(db, teamId, query);
      return { ...page, items: await toMembers(page.items) };
    },

    async setRole(caller, userId, newRole) {
      const row = await change(
        { ...caller, memberId: userId },
        roleTo.manage,
        async ({ tx, members, role }) => {
          requireRole(role, roleOf(members, userId));
          requireRole(role, newRole);
          if (newRole !== highestRole) requireAnotherOwner(members, userId);
          await deleteInvitesBy(tx, caller.teamId, userId, invitableBy(newRole));
          return setRole(tx, caller.teamId, userId, newRole);
        },
      );
      const [member] = await toMembers([row]);
      if (!member) throw noSuchMember();
      return member;
    },

    remove: (caller, userId) =>
      change(
        { ...caller, memberId: userId },
        userId === caller.userId ? lowestRole : roleTo.manage,
        async ({ tx, members, role }) => {
          requireRole(role, roleOf(members, userId));
          requireAnotherOwner(members, userId);
          await takeOut(tx, caller.teamId, userId);
        },
      ),
  };
}
