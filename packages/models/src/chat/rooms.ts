import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Id, nullableLine, requiredLine, Time } from "../fields.ts";
import { constantMsg, msg } from "../language/index.ts";
import { PageQuery, pageOf, SearchQuery } from "../page.ts";
import { User } from "../users.ts";
import { chatLimits } from "./limits.ts";
import { Message } from "./messages.ts";

export const ChatRoomSummary = z
  .object({
    id: Id,
    kind: z.enum(["direct", "group"]).meta({ id: "ChatRoomKind" }),
    name: z.string().nullable().describe("A direct room has none"),
    description: z.string().nullable(),
    isPrivate: z.boolean(),
    maxParticipants: z.int(),
    participantCount: z.int(),
    creatorUserId: Id.nullable().describe("Who runs a group room now"),
    createdAt: Time,
  })
  .meta({ id: "ChatRoomSummary" });
export type ChatRoomSummary = z.infer<typeof ChatRoomSummary>;

export const LobbyRoom = ChatRoomSummary.extend({
  // The default is for reading an older server.
  needsInvite: z.boolean().default(false).describe("It is private, or I was removed from it"),
}).meta({ id: "LobbyRoom" });
export type LobbyRoom = z.infer<typeof LobbyRoom>;

const headFields = {
  version: z.int().describe("Rises by one with every message created or changed"),
  revision: z.int().describe("Rises when the room's settings or members change"),
  lastReadSeq: z.int(),
  peerLastReadSeq: z.int().nullable().describe("How far the other person has read, in a direct room"),
};

export const ChatRoom = ChatRoomSummary.extend({
  participants: z.array(User).describe(`The first ${chatLimits.listedParticipants}`),
  lastMessage: Message.nullable(),
  unreadCount: z.int().describe(`Stops at ${chatLimits.unreadCount}`),
  ...headFields,
}).meta({ id: "ChatRoom" });
export type ChatRoom = z.infer<typeof ChatRoom>;

export const ChatRoomHead = z.object({ chatRoomId: Id, ...headFields }).meta({ id: "ChatRoomHead" });
export type ChatRoomHead = z.infer<typeof ChatRoomHead>;

export const ChatRoomHeads = z
  .object({
    epoch: z.string().describe("Changes when the database may have gone back in time: reload everything"),
    items: z.array(ChatRoomHead),
  })
  .meta({ id: "ChatRoomHeads" });
export type ChatRoomHeads = z.infer<typeof ChatRoomHeads>;

const RoomSettings = z.object({
  name: requiredLine(chatLimits.roomName),
  description: nullableLine(chatLimits.roomDescription),
  maxParticipants: z
    .int(msg("Must be a whole number"))
    .min(
      chatLimits.minParticipants,
      constantMsg("Must be at least {limit}", { limit: String(chatLimits.minParticipants) }),
    )
    .max(
      chatLimits.maxParticipants,
      constantMsg("Must be at most {max, number}", { max: chatLimits.maxParticipants }),
    ),
  isPrivate: z.boolean(),
});

export const NewChatRoom = RoomSettings.extend({
  description: RoomSettings.shape.description.optional(),
  maxParticipants: RoomSettings.shape.maxParticipants.default(chatLimits.defaultParticipants),
  isPrivate: RoomSettings.shape.isPrivate.default(false),
}).meta({ id: "NewChatRoom" });
export type NewChatRoom = z.infer<typeof NewChatRoom>;

export const ChatRoomChanges = RoomSettings.partial().meta({ id: "ChatRoomChanges" });
export type ChatRoomChanges = z.infer<typeof ChatRoomChanges>;

const errors = ["FORBIDDEN", "NOT_FOUND"] as const;

export const roomsContract = defineContract({
  routes: {
    listChatRooms: {
      method: "get",
      path: "/chat-rooms",
      summary: "List my rooms, latest activity first",
      query: PageQuery,
      response: pageOf(ChatRoom).meta({ id: "ChatRoomPage" }),
    },
    listLobby: {
      method: "get",
      path: "/chat-rooms/lobby",
      summary: "List or search every group room, by name",
      query: SearchQuery,
      response: pageOf(LobbyRoom).meta({ id: "ChatRoomSummaryPage" }),
    },
    getLobbyRoom: {
      method: "get",
      path: "/chat-rooms/:id/lobby",
      summary: "Read any group room as the lobby lists it",
      params: ById,
      response: LobbyRoom,
      errors: ["NOT_FOUND"],
    },
    listChatRoomHeads: {
      method: "get",
      path: "/chat-rooms/heads",
      summary: "Learn cheaply whether I have missed anything in any of my rooms",
      response: ChatRoomHeads,
    },
    createChatRoom: {
      method: "post",
      path: "/chat-rooms",
      summary: "Create a group room",
      body: NewChatRoom,
      response: ChatRoom,
      errors: ["NAME_TAKEN"],
    },
    openDirectRoom: {
      method: "post",
      path: "/chat-rooms/direct",
      summary: "Get my one direct room with someone, creating it if need be",
      body: z.object({ userId: Id }),
      response: ChatRoom,
      errors: ["NOT_FOUND"],
    },
    getChatRoom: {
      method: "get",
      path: "/chat-rooms/:id",
      summary: "Read one of my rooms",
      params: ById,
      response: ChatRoom,
      errors,
    },
    updateChatRoom: {
      method: "patch",
      path: "/chat-rooms/:id",
      summary: "Change a room that I run",
      params: ById,
      body: ChatRoomChanges,
      response: ChatRoom,
      errors: [...errors, "NAME_TAKEN"],
    },
    closeChatRoom: {
      method: "delete",
      path: "/chat-rooms/:id",
      summary: "Close a room that I run, erasing its messages, and return it as it was",
      params: ById,
      response: ChatRoom,
      errors,
    },
    markRead: {
      method: "put",
      path: "/chat-rooms/:id/read",
      summary: "Mark a room as read up to a message",
      params: ById,
      body: z.object({ seq: z.int().min(0) }),
      errors,
    },
  },
  clientEvents: {
    "lobby.watch": {
      summary: "Start or stop hearing of changes to the lobby on this socket",
      payload: z.object({ isWatching: z.boolean() }),
    },
  },
  serverEvents: {
    "chat-room.changed": {
      summary: "I joined a room, or its settings or members changed: fetch it if my revision is older",
      payload: z.object({ chatRoomId: Id, revision: z.int() }),
    },
    "chat-room.read": {
      summary: "I, or the other person in a direct room, read up to a message",
      payload: z.object({ chatRoomId: Id, userId: Id, seq: z.int() }),
    },
    "lobby.changed": {
      summary: "A group room opened, changed or closed",
      payload: z.object({ chatRoomId: Id }),
    },
  },
});
