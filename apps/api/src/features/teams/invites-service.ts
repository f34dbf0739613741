import {
  aRole,
  type CreatedTeamInvite,
  type NewTeamInvite,
  type Page,
  type PageQuery,
  roleTo,
  type Team,
  type TeamInvite,
  type TeamInvitePreview,
  teamLimits,
} from "@repo/models";
import { AppError, msg, type Platform, type Queries, requireRole } from "#kit";
import type { Members } from "../../platform/access/team-access.ts";
import { hashToken, randomToken } from "../../platform/access/tokens.ts";
import { lockAccount } from "../users/service.ts";
import { type Caller, requireRoomForTeam, type TeamChanges } from "./changes.ts";
import { createInviteMailer } from "./invite-mailer.ts";
import {
  countInvites,
  deleteInvite,
  deleteInvitesTo,
  findInvite,
  findTeamIdJoinedWith,
  insertInvite,
  listInvites,
  markInviteUsed,
  type OpenInvite,
} from "./invites-repository.ts";
import { addMember } from "./membership.ts";
import { findTeam } from "./repository.ts";

export type InvitesService = {
  list(teamId: string, query: PageQuery): Promise<Page<TeamInvite>>;
  /** `network` is where the caller is, for the limit on mails. */
  create(caller: Caller, invite: NewTeamInvite, network: string): Promise<CreatedTeamInvite>;
  revoke(caller: Caller, id: string): Promise<void>;
  preview(token: string): Promise<TeamInvitePreview>;
  accept(userId: string, token: string): Promise<Team>;
};

const unusable = (): AppError =>
  new AppError("NOT_FOUND", "This invite has been used, has expired or was revoked. Ask for a new link.");

async function readInvite(db: Queries, token: string): Promise<OpenInvite> {
  const invite = await findInvite(db, hashToken(token));
  if (!invite) throw unusable();
  return invite;
}

export function requireRoomForMember(members: Members): void {
  if (members.size < teamLimits.members) return;
  throw new AppError(
    "CONFLICT",
    msg(
      "This team has {count, plural, one {# member} other {# members}}, which is the limit. Ask {aRole} to remove one first.",
      { count: teamLimits.members, aRole: (t) => t(aRole(roleTo.manage)) },
    ),
  );
}

async function requireRoomForInvite(db: Queries, teamId: string): Promise<void> {
  if ((await countInvites(db, teamId)) < teamLimits.openInvites) return;
  throw new AppError(
    "CONFLICT",
    msg(
      "This team has {count, plural, one {# open invite} other {# open invites}}, which is the limit. Revoke one first.",
      { count: teamLimits.openInvites },
    ),
  );
}

export function createInvitesService(platform: Platform, { change, tell }: TeamChanges): InvitesService {
  const { config, db, teams } = platform;
  const mailer = createInviteMailer(platform);

  return {
    list: (teamId, query) => listInvites(db, teamId, query),
    preview: (token) => readInvite(db, token),

    async create(caller, { role, email }, network) {
      const { teamId, userId } = caller;
      if (email) await mailer?.limit(email, [userId, network]);
      const token = randomToken();

      return change(caller, roleTo.manage, async ({ tx, members, role: ownRole }) => {
        requireRole(ownRole, role);
        requireRoomForMember(members);
        if (email) await deleteInvitesTo(tx, teamId, email);
        await requireRoomForInvite(tx, teamId);
        const row = await insertInvite(tx, {
          teamId,
          inviterUserId: userId,
          tokenHash: hashToken(token),
          role,
          email,
        });
        // After the `#`, which a browser sends to no server, so that no log on the way holds the token.
        const invite = { ...row, token, url: `${config.WEB_URL}/invite#${token}` };
        if (email) await mailer?.send(tx, email, invite);
        return { ...invite, isMailed: Boolean(email && mailer) };
      });
    },

    revoke: (caller, id) =>
      change(caller, roleTo.manage, async ({ tx }) => {
        if (await deleteInvite(tx, caller.teamId, id)) return;
        throw new AppError("NOT_FOUND", "There is no such invite. It may have been used or revoked.");
      }),

    accept: (userId, token) =>
      db.transaction(async (tx) => {
        const joinedTeamId = await findTeamIdJoinedWith(tx, hashToken(token), userId);
        const joined = joinedTeamId && (await findTeam(tx, joinedTeamId, userId));
        if (joined) return joined;

        const { id, teamId, teamName: name, role } = await readInvite(tx, token);
        await lockAccount(tx, userId);
        const members = await teams.lock(tx, teamId);
        const ownRole = members.get(userId);
        if (ownRole) return { id: teamId, name, role: ownRole };

        // Read again: it may have been used or revoked, or this user removed, during the wait for the lock.
        if ((await readInvite(tx, token)).barredUserIds.includes(userId)) {
          throw new AppError(
            "NOT_FOUND",
            "This invite is from before you left the team. Ask for a new link.",
          );
        }
        await markInviteUsed(tx, id, userId);
        requireRoomForMember(members);
        await requireRoomForTeam(tx, userId);
        await addMember(platform, tx, { teamId, userId, role });
        tell(tx, teamId, [...members.keys(), userId], [userId]);
        return { id: teamId, name, role };
      }),
  };
}
