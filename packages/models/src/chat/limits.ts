import type { Rate } from "../limits.ts";

export const chatLimits = {
  message: 4000,
  attachmentsPerMessage: 10,
  emojisPerMessage: 20,
  /** Each change sends the whole message to every member. This many ids weigh as much as the longest text. */
  reactionsPerMessage: 400,
  /** How many messages can be asked for at once. Their ids must fit in a URL. */
  messagesById: 100,
  clientId: 128,
  roomName: 60,
  roomDescription: 500,
  minParticipants: 2,
  defaultParticipants: 25,
  maxParticipants: 1000,
  /** How many members a `ChatRoom` lists itself. */
  listedParticipants: 5,
  unreadCount: 100,
  /** Someone who does not repeat `typing.set` within this time has stopped typing. */
  typingSeconds: 6,
  unsentAttachmentHours: 24,
  /** Sends that may wait for the database on one node. */
  queuedSends: 10_000,
  /** A query too short for the index reads history in stretches of this many messages of the busiest room. */
  shortSearchMessages: 2000,
} as const;

export const chatRates = {
  sendsPerUser: { count: 10, seconds: 1, burst: 50 },
  reactionsPerUser: { count: 2, seconds: 1, burst: 50 },
  invitesPerUser: { count: 30, seconds: 60, burst: 100 },
  newRoomsPerUser: { count: 30, seconds: 60, burst: 100 },
} as const satisfies Record<string, Rate>;
