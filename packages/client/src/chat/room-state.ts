import { type ChatRoom, type ChatRoomHead, chatLimits, type Message } from "@repo/models";

/** The counters of a room. Each only rises. */
export type Head = Omit<ChatRoomHead, "chatRoomId">;

export function lastSeq(room: ChatRoom): number {
  return room.lastMessage?.seq ?? 0;
}

export function isBehind(room: ChatRoom | undefined, head: Head): boolean {
  return (
    !room ||
    room.version < head.version ||
    room.revision < head.revision ||
    room.lastReadSeq < head.lastReadSeq
  );
}

/** Applies the read marks in `head`, then `changes`, as far as the outcome can be known without asking. */
export function advance(room: ChatRoom, head: Head, changes: Message[], userId: string): ChatRoom {
  let current = applyReadMarks(room, head);
  for (const change of changes) {
    const next = applyChange(current, change, userId);
    if (!next) break;
    current = next;
  }
  return current;
}

function applyReadMarks(room: ChatRoom, { lastReadSeq, peerLastReadSeq }: Head): ChatRoom {
  let next = room;
  // After a mark in the middle of the room, only the server knows how many messages are left.
  if (lastReadSeq > room.lastReadSeq && lastReadSeq >= lastSeq(room))
    next = { ...next, lastReadSeq, unreadCount: 0 };
  if (room.peerLastReadSeq !== null && (peerLastReadSeq ?? 0) > room.peerLastReadSeq) {
    next = { ...next, peerLastReadSeq };
  }
  return next;
}

function applyChange(room: ChatRoom, message: Message, userId: string): ChatRoom | undefined {
  const isUnread = message.senderUserId !== userId && message.seq > room.lastReadSeq;
  let { unreadCount } = room;
  if (isUnread && message.seq > lastSeq(room)) {
    unreadCount = Math.min(unreadCount + 1, chatLimits.unreadCount);
  } else if (isUnread && message.deletedAt) {
    // A count at its cap stands for any number from there up.
    if (unreadCount === chatLimits.unreadCount) return undefined;
    unreadCount -= 1;
  }
  const lastMessage = message.seq >= lastSeq(room) ? message : room.lastMessage;
  return { ...room, version: message.version, lastMessage, unreadCount };
}

/** Takes each part from whichever is newer in it, so that a slow response cannot undo an event. */
export function mergeRooms(held: ChatRoom, fetched: ChatRoom): ChatRoom {
  const settings = fetched.revision >= held.revision ? fetched : held;
  const { version, lastMessage, unreadCount, lastReadSeq } =
    fetched.version >= held.version && fetched.lastReadSeq >= held.lastReadSeq ? fetched : held;
  const peerLastReadSeq =
    settings.peerLastReadSeq === null
      ? null
      : Math.max(held.peerLastReadSeq ?? 0, fetched.peerLastReadSeq ?? 0);
  return { ...settings, version, lastMessage, unreadCount, lastReadSeq, peerLastReadSeq };
}

export function byLatestActivity(a: ChatRoom, b: ChatRoom): number {
  const activity = (room: ChatRoom): number => Date.parse(room.lastMessage?.createdAt ?? room.createdAt);
  return activity(b) - activity(a) || b.id.localeCompare(a.id);
}
