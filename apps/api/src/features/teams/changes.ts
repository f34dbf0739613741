import { type TeamRole, teamLimits } from "@repo/models";
import { AppError, msg, type Platform, requireRole, type Transaction } from "#kit";
import type { Members } from "../../platform/access/team-access.ts";
import { findTeamIds } from "./repository.ts";

export type Caller = { teamId: string; userId: string };

type Locked = { tx: Transaction; members: Members; role: TeamRole };

export type TeamChanges = {
  /**
   * Runs `work` under the team's lock, if the caller still has the role by then, and tells the members.
   * `memberId` is the one whom it changes.
   */
  change<Result>(
    caller: Caller & { memberId?: string },
    needed: TeamRole,
    work: (team: Locked) => Promise<Result>,
  ): Promise<Result>;
  /** `memberIds` are those who joined, left or have another role. */
  tell(tx: Transaction, teamId: string, userIds: Iterable<string>, memberIds: string[]): void;
};

export function createTeamChanges({ db, teams, broadcast }: Platform): TeamChanges {
  // Not `toTeam`: whoever has just been removed must hear of it too.
  const tell: TeamChanges["tell"] = (tx, teamId, userIds, memberIds) =>
    tx.afterCommit(() => broadcast.toUsers([...userIds]).emit("team.changed", { teamId, memberIds }));

  return {
    tell,
    change: ({ teamId, userId, memberId }, needed, work) =>
      db.transaction(async (tx) => {
        const members = await teams.lock(tx, teamId);
        const role = requireRole(members.get(userId), needed);
        tell(tx, teamId, members.keys(), memberId ? [memberId] : []);
        return work({ tx, members, role });
      }),
  };
}

export async function requireRoomForTeam(tx: Transaction, userId: string): Promise<void> {
  if ((await findTeamIds(tx, userId)).length < teamLimits.teamsPerUser) return;
  throw new AppError(
    "CONFLICT",
    msg(
      "You are in {count, plural, one {# team} other {# teams}}, which is the limit. Leave or delete one first.",
      { count: teamLimits.teamsPerUser },
    ),
  );
}
