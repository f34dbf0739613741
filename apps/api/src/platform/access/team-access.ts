import { hasRole, roleName, type TeamRole } from "@repo/models";
import { msg } from "@repo/models/language";
import { AppError } from "../../core/app-error.ts";
import type { Queries, Transaction } from "../../db/database.ts";
import type { Members } from "./members.ts";

export type { Members };

/** `members` has the one who joins already. */
export type JoinHook = (
  tx: Transaction,
  teamId: string,
  userId: string,
  joined: { role: TeamRole; members: Members },
) => unknown;

export type DeleteHook = (tx: Transaction, teamId: string) => unknown;

export type LeaveHook = (tx: Transaction, teamId: string, userId: string) => Promise<void>;

/** Who is in which team. The binders need it, so it is part of the platform. */
export type TeamAccess = {
  findRole(db: Queries, teamId: string, userId: string): Promise<TeamRole | undefined>;
  findMembers(db: Queries, teamId: string): Promise<Members>;
  /**
   * Keeps the members and their roles as they are until the transaction ends. Take it before any lock on the
   * team's data.
   *
   * @example requireRole((await teams.lock(tx, teamId)).get(userId), roleTo.manage);
   */
  lock(tx: Transaction, teamId: string): Promise<Members>;
  /** The same, but for an outsider it locks nothing and finds no members. Wait for the team's `turn` first. */
  lockIfMember(tx: Transaction, teamId: string, userId: string): Promise<Members>;
  /**
   * Lets a feature act inside the transaction in which someone has become a member, by an invite or by creating the
   * team. The team is locked. To refuse them, throw an `AppError`: nothing is stored, and they see its message.
   */
  onJoin(hook: JoinHook): void;
  /** Runs those hooks. For whatever puts a member in a team. */
  runJoinHooks(tx: Transaction, teamId: string, userId: string, role: TeamRole): Promise<void>;
  /** Lets a feature act inside the transaction in which someone leaves, is removed or deletes their account. */
  onLeave(hook: LeaveHook): void;
  /** Runs those hooks. For whatever takes a member out of a team that goes on existing. */
  runLeaveHooks: LeaveHook;
  /** Lets a feature act inside the transaction that deletes a team, while it is locked and still has its rows. */
  onDelete(hook: DeleteHook): void;
  /** Runs those hooks. For whatever deletes a team. */
  runDeleteHooks(tx: Transaction, teamId: string): Promise<void>;
};

/**
 * Locks several accounts and teams in the order that all of the API keeps, so that it cannot deadlock with them. Call
 * it first in a transaction that writes to more than one. Resolves to each team's members, by its id.
 *
 * @example await platform.lock(tx, { userIds: [assigneeId], teamIds: [teamId] });
 */
export type Lock = (
  tx: Transaction,
  ids: { userIds?: string[]; teamIds?: string[] },
) => Promise<Map<string, Members>>;

/** An outsider is not told that the team exists. */
export function roleRefusal(role: TeamRole | undefined, needed: TeamRole): AppError {
  return role
    ? new AppError(
        "FORBIDDEN",
        msg("This needs the role {neededRole}, and yours in this team is {role}.", {
          neededRole: (t) => t(roleName(needed)),
          role: (t) => t(roleName(role)),
        }),
      )
    : new AppError("NOT_FOUND", "There is no such team, or you are not in it.");
}

export function requireRole(role: TeamRole | undefined, needed: TeamRole): TeamRole {
  if (role && hasRole(role, needed)) return role;
  throw roleRefusal(role, needed);
}
