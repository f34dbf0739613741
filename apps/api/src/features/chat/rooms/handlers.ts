import type { roomsContract } from "@repo/models";
import { type Handlers, inBursts } from "#kit";
import type { RoomsService } from "./service.ts";

export const roomsHandlers = (rooms: RoomsService): Handlers<typeof roomsContract> => ({
  listChatRooms: (query, { userId }) => rooms.list(userId, query),
  listLobby: (query, { userId }) => rooms.listLobby(userId, query),
  getLobbyRoom: ({ id }, { userId }) => rooms.readInLobby(userId, id),
  listChatRoomHeads: { middleware: [inBursts()], handle: (_, { userId }) => rooms.listHeads(userId) },
  createChatRoom: (settings, { userId }) => rooms.create(userId, settings),
  openDirectRoom: (other, { userId }) => rooms.openDirect(userId, other.userId),
  getChatRoom: ({ id }, { userId }) => rooms.read(userId, id),
  updateChatRoom: ({ id, ...settings }, { userId }) => rooms.update(userId, id, settings),
  closeChatRoom: ({ id }, { userId }) => rooms.close(userId, id),
  markRead: ({ id, seq }, { userId }) => rooms.markRead(userId, id, seq),
  "lobby.watch": ({ isWatching }, { watch }) => watch("lobby", isWatching ? ["all"] : []),
});
