import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Id } from "../fields.ts";
import { PageQuery, pageOf } from "../page.ts";
import { User, UserPage } from "../users.ts";
import { ChatRoom, ChatRoomSummary } from "./rooms.ts";

export const Invite = z.object({ chatRoom: ChatRoomSummary, inviter: User }).meta({ id: "Invite" });
export type Invite = z.infer<typeof Invite>;

/** An open invite, as its room's owner sees it. */
export const RoomInvite = z.object({ invitee: User, inviter: User }).meta({ id: "RoomInvite" });
export type RoomInvite = z.infer<typeof RoomInvite>;

export const LeaveReason = z.enum(["left", "kicked", "closed"]).meta({ id: "LeaveReason" });
export type LeaveReason = z.infer<typeof LeaveReason>;

const errors = ["FORBIDDEN", "NOT_FOUND"] as const;

export const participantsContract = defineContract({
  routes: {
    joinChatRoom: {
      method: "post",
      path: "/chat-rooms/:id/join",
      summary: "Join a group room, using up my invite if I have one",
      params: ById,
      response: ChatRoom,
      errors: [...errors, "ROOM_FULL"],
    },
    leaveChatRoom: {
      method: "post",
      path: "/chat-rooms/:id/leave",
      summary: "Leave a group room",
      params: ById,
      errors,
    },
    listParticipants: {
      method: "get",
      path: "/chat-rooms/:id/participants",
      summary: "List a room's members, longest-standing first",
      params: ById,
      query: PageQuery,
      response: UserPage,
      errors,
    },
    removeParticipant: {
      method: "delete",
      path: "/chat-rooms/:id/participants/:userId",
      summary: "Remove a member from a room that I run; their invites end, and they need one to come back",
      params: ById.extend({ userId: Id }),
      errors,
    },
    createInvite: {
      method: "post",
      path: "/chat-rooms/:id/invites",
      summary: "Invite someone to one of my group rooms",
      params: ById,
      body: z.object({ userId: Id }),
      errors: [...errors, "CONFLICT"],
    },
    listInvites: {
      method: "get",
      path: "/invites",
      summary: "List my pending invites, newest first",
      query: PageQuery,
      response: pageOf(Invite).meta({ id: "InvitePage" }),
    },
    declineInvite: {
      method: "delete",
      path: "/chat-rooms/:id/invites/me",
      summary: "Decline my invite to a room",
      params: ById,
      errors: ["NOT_FOUND"],
    },
    listRoomInvites: {
      method: "get",
      path: "/chat-rooms/:id/invites",
      summary: "List the open invites to a room that I run, newest first",
      params: ById,
      query: PageQuery,
      response: pageOf(RoomInvite).meta({ id: "RoomInvitePage" }),
      errors,
    },
    withdrawRoomInvite: {
      method: "delete",
      path: "/chat-rooms/:id/invites/:userId",
      summary: "Withdraw someone's invite to a room that I run, if they have one",
      params: ById.extend({ userId: Id }),
      errors: [...errors, "CONFLICT"],
    },
  },
  serverEvents: {
    "chat-room.left": {
      summary: "I, or another member, am no longer in a room",
      payload: z.object({ chatRoomId: Id, userId: Id, reason: LeaveReason }),
    },
    "invite.created": { summary: "Someone invited me to a room", payload: Invite },
    "invite.removed": {
      summary: "My invite was accepted, declined or withdrawn, or its room or inviter is gone",
      payload: z.object({ chatRoomId: Id }),
    },
  },
});
