import { z } from "zod";
import { withPasswordUnlessNew } from "./auth/proof.ts";
import { Email } from "./auth.ts";
import { defineContract } from "./define-contract.ts";
import { Id, requiredLine, Text, Time } from "./fields.ts";
import { msg } from "./language/index.ts";
import { limits } from "./limits.ts";
import { PageQuery, pageOf } from "./page.ts";
import { aRole, hasRole, highestRole, lowestRole, roleTo, TeamRole } from "./team-roles.ts";
import { User } from "./users.ts";

export const teamLimits = { members: 500, openInvites: 100, teamsPerUser: 100, inviteDays: 7 } as const;

export const Team = z
  .object({ id: Id, name: z.string(), role: TeamRole.describe("The caller's own") })
  .meta({ id: "Team" });
export type Team = z.infer<typeof Team>;

export const TeamSettings = z.object({ name: requiredLine(limits.name) }).meta({ id: "TeamSettings" });
export type TeamSettings = z.infer<typeof TeamSettings>;

export const TeamMember = z
  .object({ userId: Id, role: TeamRole, joinedAt: Time, user: User })
  .meta({ id: "TeamMember" });
export type TeamMember = z.infer<typeof TeamMember>;

/** An invite lasts only while this holds for its author. */
export const mayInvite = (ownRole: TeamRole, offered: TeamRole): boolean =>
  hasRole(ownRole, roleTo.manage) && hasRole(ownRole, offered);

export const NewTeamInvite = z
  .object({
    role: TeamRole,
    email: Email.optional().describe("Where to mail the link. It replaces an open invite to that address."),
  })
  .meta({ id: "NewTeamInvite" });
export type NewTeamInvite = z.infer<typeof NewTeamInvite>;

export const TeamInvite = z
  .object({
    id: Id,
    role: TeamRole,
    email: z.string().nullable(),
    inviterUserId: Id,
    createdAt: Time,
    expiresAt: Time,
  })
  .meta({ id: "TeamInvite" });
export type TeamInvite = z.infer<typeof TeamInvite>;

export const CreatedTeamInvite = TeamInvite.extend({
  token: z.string(),
  url: z.url(),
  isMailed: z.boolean().describe("Whether a mail is being sent. It may still fail to arrive."),
}).meta({ id: "CreatedTeamInvite" });
export type CreatedTeamInvite = z.infer<typeof CreatedTeamInvite>;

export const TeamInvitePreview = z
  .object({ teamName: z.string(), role: TeamRole })
  .meta({ id: "TeamInvitePreview" });
export type TeamInvitePreview = z.infer<typeof TeamInvitePreview>;

const ByTeam = z.object({ teamId: Id });
const ByMember = ByTeam.extend({ userId: Id });
// In a body, because paths are logged.
const ByToken = z.object({ token: Text.min(1, msg("Must not be empty")).max(200) });
const anOwner = aRole(highestRole);

export const teamsContract = defineContract({
  routes: {
    listTeams: {
      method: "get",
      path: "/teams",
      summary: "List my teams, in the order that I joined them",
      query: PageQuery,
      response: pageOf(Team).meta({ id: "TeamPage" }),
    },
    createTeam: {
      method: "post",
      path: "/teams",
      summary: "Create a team that I own",
      body: TeamSettings,
      response: Team,
      errors: ["CONFLICT"],
    },
    getTeam: {
      method: "get",
      path: "/teams/:teamId",
      summary: "Read a team",
      role: lowestRole,
      params: ByTeam,
      response: Team,
    },
    updateTeam: {
      method: "patch",
      path: "/teams/:teamId",
      summary: "Rename a team",
      role: roleTo.manage,
      params: ByTeam,
      body: TeamSettings,
      response: Team,
    },
    deleteTeam: {
      method: "delete",
      path: "/teams/:teamId",
      summary: "Delete a team and all that belongs to it",
      role: highestRole,
      isForPeople: true,
      params: ByTeam,
      body: z.object(withPasswordUnlessNew),
      errors: ["CONFLICT"],
    },
    listTeamMembers: {
      method: "get",
      path: "/teams/:teamId/members",
      summary: "List a team's members, the longest-standing first",
      role: lowestRole,
      params: ByTeam,
      query: PageQuery.extend({
        userIds: z.array(Id).max(limits.maxPageSize).optional().describe("Only these"),
      }),
      response: pageOf(TeamMember).meta({ id: "TeamMemberPage" }),
    },
    updateTeamMember: {
      method: "patch",
      path: "/teams/:teamId/members/:userId",
      summary: `Change a member's role; only ${anOwner} makes or unmakes ${anOwner}`,
      role: roleTo.manage,
      isForPeople: true,
      params: ByMember,
      body: z.object({ role: TeamRole }),
      response: TeamMember,
      errors: ["CONFLICT"],
    },
    removeTeamMember: {
      method: "delete",
      path: "/teams/:teamId/members/:userId",
      summary: `Leave a team, or as ${aRole(roleTo.manage)} remove a member; only ${anOwner} removes ${anOwner}`,
      role: lowestRole,
      isForPeople: true,
      params: ByMember,
      errors: ["CONFLICT"],
    },
    listTeamInvites: {
      method: "get",
      path: "/teams/:teamId/invites",
      summary: "List the invites that can still be accepted, the oldest first",
      role: roleTo.manage,
      isForPeople: true,
      params: ByTeam,
      query: PageQuery,
      response: pageOf(TeamInvite).meta({ id: "TeamInvitePage" }),
    },
    createTeamInvite: {
      method: "post",
      path: "/teams/:teamId/invites",
      summary: "Make a link that lets one person join; only this answer has its token",
      role: roleTo.manage,
      isForPeople: true,
      params: ByTeam,
      body: NewTeamInvite,
      response: CreatedTeamInvite,
      errors: ["CONFLICT"],
    },
    revokeTeamInvite: {
      method: "delete",
      path: "/teams/:teamId/invites/:id",
      summary: "Make an invite's link stop working",
      role: roleTo.manage,
      isForPeople: true,
      params: ByTeam.extend({ id: Id }),
    },
    previewTeamInvite: {
      method: "post",
      path: "/team-invites/preview",
      summary: "See what an invite offers, without using it",
      // Whoever holds the link may have no account yet.
      isPublic: true,
      body: ByToken,
      response: TeamInvitePreview,
      errors: ["NOT_FOUND"],
    },
    acceptTeamInvite: {
      method: "post",
      path: "/team-invites/accept",
      summary: "Join a team; someone who is in it already keeps their role and leaves the invite unused",
      body: ByToken,
      response: Team,
      errors: ["NOT_FOUND", "CONFLICT"],
    },
  },
  serverEvents: {
    "team.changed": {
      summary: "A team of mine, its members or its invites changed, or I am no longer in it: fetch it again",
      payload: ByTeam.extend({
        memberIds: z
          .array(Id)
          .optional()
          .describe("Who joined, left or has another role. Without it, anyone may have"),
      }),
    },
  },
});
