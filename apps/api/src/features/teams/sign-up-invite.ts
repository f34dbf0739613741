import type { Platform, Transaction } from "#kit";
import { hashToken } from "../../platform/access/tokens.ts";
import { createTeamChanges } from "./changes.ts";
import { findInvite, markInviteUsed } from "./invites-repository.ts";
import { requireRoomForMember } from "./invites-service.ts";
import { addMember } from "./membership.ts";

/** Uses the invite up, and puts a new account in its team. Resolves to false if someone was quicker. */
type Join = (userId: string) => Promise<boolean>;

/** Resolves to nothing unless the token is that of an open invite. */
export async function findSignUpInvite(
  platform: Platform,
  tx: Transaction,
  token: string,
): Promise<Join | undefined> {
  const invite = await findInvite(tx, hashToken(token));
  if (!invite) return undefined;
  const { id, teamId, role } = invite;

  return async (userId) => {
    const members = await platform.teams.lock(tx, teamId);
    if (!(await markInviteUsed(tx, id, userId))) return false;
    requireRoomForMember(members);
    await addMember(platform, tx, { teamId, userId, role });
    createTeamChanges(platform).tell(tx, teamId, members.keys(), [userId]);
    return true;
  };
}
