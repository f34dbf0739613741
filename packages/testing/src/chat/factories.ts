import { randomUUID } from "node:crypto";
import { Attachment, ChatRoom, chatLimits, Invite, LobbyRoom, Message } from "@repo/models";
import { buildUser } from "../factories.ts";

const start = Date.UTC(2025, 0, 1, 12);

/** Its version, text and time follow from `seq`, unless they are given. */
export function buildMessage({ seq = 1, ...overrides }: Partial<Message> = {}): Message {
  return Message.parse({
    id: randomUUID(),
    chatRoomId: randomUUID(),
    senderUserId: randomUUID(),
    receiverUserId: null,
    clientId: randomUUID(),
    seq,
    version: seq,
    content: `Message ${seq}`,
    attachments: [],
    createdAt: new Date(start + seq * 1000).toISOString(),
    editedAt: null,
    deletedAt: null,
    ...overrides,
  });
}

/** A group room, unless `kind` says otherwise. */
export function buildChatRoom(overrides: Partial<ChatRoom> = {}): ChatRoom {
  const { id = randomUUID(), participants = [buildUser(), buildUser()], kind = "group" } = overrides;
  const isDirect = kind === "direct";
  return ChatRoom.parse({
    id,
    kind,
    name: isDirect ? null : `Room ${id.slice(0, 8)}`,
    description: null,
    isPrivate: isDirect,
    maxParticipants: isDirect ? 2 : chatLimits.defaultParticipants,
    participantCount: participants.length,
    creatorUserId: isDirect ? null : (participants[0]?.id ?? null),
    createdAt: new Date(start).toISOString(),
    participants,
    lastMessage: null,
    unreadCount: 0,
    version: overrides.lastMessage?.version ?? 0,
    revision: 1,
    lastReadSeq: 0,
    peerLastReadSeq: isDirect ? 0 : null,
    ...overrides,
  });
}

/** It needs an invite if it is private, unless `needsInvite` says otherwise. */
export function buildLobbyRoom(overrides: Partial<LobbyRoom> = {}): LobbyRoom {
  return LobbyRoom.parse({
    ...buildChatRoom(overrides),
    needsInvite: overrides.needsInvite ?? overrides.isPrivate,
  });
}

export function buildAttachment(overrides: Partial<Attachment> = {}): Attachment {
  const { id = randomUUID() } = overrides;
  return Attachment.parse({
    id,
    messageId: null,
    type: "file",
    url: `http://api.test/files/${id}`,
    thumbnailUrl: null,
    name: "notes.txt",
    mimeType: "text/plain",
    size: 1024,
    width: null,
    height: null,
    ...overrides,
  });
}

export function buildInvite(overrides: Partial<Invite> = {}): Invite {
  return Invite.parse({ chatRoom: buildChatRoom(), inviter: buildUser(), ...overrides });
}
