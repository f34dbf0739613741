import {
  type ChatRoom,
  type ChatRoomChanges,
  type ChatRoomHeads,
  chatRates,
  type LobbyRoom,
  type NewChatRoom,
  type Page,
  type PageQuery,
  type SearchQuery,
} from "@repo/models";
import { invalidField, msg, onlyRow, type Platform, violates } from "#kit";
import type { UsersService } from "../../users/service.ts";
import { lockAsCreator, outsiderError, requireMember } from "../access.ts";
import { toMessage } from "../messages/to-message.ts";
import { findMemberIds, insertParticipants, raiseLastReadSeq } from "../participants/repository.ts";
import type { RoomChanges } from "./changes.ts";
import { findMemberView, listHeads, listMemberViews, type MemberView } from "./member-views.ts";
import {
  findGroupRoom,
  findRoom,
  insertDirectRoom,
  insertGroupRoom,
  listGroupRooms,
  readDirectRoom,
} from "./repository.ts";

export type RoomsService = {
  list(userId: string, query: PageQuery): Promise<Page<ChatRoom>>;
  listLobby(userId: string, query: SearchQuery): Promise<Page<LobbyRoom>>;
  readInLobby(userId: string, id: string): Promise<LobbyRoom>;
  listHeads(userId: string): Promise<ChatRoomHeads>;
  read(userId: string, id: string): Promise<ChatRoom>;
  create(userId: string, settings: NewChatRoom): Promise<ChatRoom>;
  openDirect(userId: string, otherUserId: string): Promise<ChatRoom>;
  update(userId: string, id: string, settings: ChatRoomChanges): Promise<ChatRoom>;
  close(userId: string, id: string): Promise<ChatRoom>;
  markRead(userId: string, id: string, seq: number): Promise<void>;
};

// Through upper case as well, so that ß matches SS and ς matches σ.
const toNameKey = (name: string): string =>
  name
    .normalize("NFKC")
    .replace(/\p{DI}/gu, "")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();

function refuseTakenName(error: unknown): never {
  const isTaken = violates(error, "chat_rooms_name_key_unique");
  throw isTaken ? invalidField("name", "A room with that name exists already", "NAME_TAKEN") : error;
}

export function createRoomsService(
  { config, db, broadcast, createLimit }: Platform,
  users: UsersService,
  changes: RoomChanges,
): RoomsService {
  const limitNewRooms = createLimit(msg("new rooms"), chatRates.newRoomsPerUser);

  async function toChatRooms(views: MemberView[]): Promise<ChatRoom[]> {
    const people = await users.findMany(views.flatMap((view) => view.participantIds));
    return views.map((view) => ({
      ...view,
      participants: view.participantIds.flatMap((id) => people.get(id) ?? []),
      lastMessage: view.lastMessage && toMessage(config, view.lastMessage),
    }));
  }

  async function read(userId: string, id: string): Promise<ChatRoom> {
    const view = await findMemberView(db, id, userId);
    if (!view) throw outsiderError(await findRoom(db, id, userId));
    return onlyRow(await toChatRooms([view]));
  }

  return {
    read,
    listLobby: (userId, query) => listGroupRooms(db, userId, query),
    listHeads: (userId) => listHeads(db, userId),

    async readInLobby(userId, id) {
      const room = await findGroupRoom(db, id, userId);
      if (!room) throw outsiderError(room);
      return room;
    },

    async list(userId, query) {
      const page = await listMemberViews(db, userId, query);
      return { ...page, items: await toChatRooms(page.items) };
    },

    async create(userId, settings) {
      await limitNewRooms(userId);
      const id = await db.transaction(async (tx) => {
        const values = { ...settings, nameKey: toNameKey(settings.name), creatorUserId: userId };
        const room = await insertGroupRoom(tx, values).catch(refuseTakenName);
        await insertParticipants(tx, room, [userId]);
        await changes.revise(tx, { ...room, memberIds: [userId] });
        return room.id;
      });
      return read(userId, id);
    },

    async openDirect(userId, otherUserId) {
      if (otherUserId === userId) throw invalidField("userId", "Choose someone other than yourself");
      await users.read(otherUserId);
      await limitNewRooms(userId);

      const memberIds = [userId, otherUserId];
      const pairKey = memberIds.toSorted().join(" ");
      await db.transaction(async (tx) => {
        const room = await insertDirectRoom(tx, pairKey);
        if (!room) return;
        await insertParticipants(tx, room, memberIds);
        await changes.revise(tx, { ...room, memberIds });
      });
      return read(userId, (await readDirectRoom(db, pairKey)).id);
    },

    async update(userId, id, settings) {
      await db.transaction(async (tx) => {
        const room = await lockAsCreator(tx, id, userId);
        if ((settings.maxParticipants ?? Infinity) < room.memberIds.length) {
          throw invalidField(
            "maxParticipants",
            msg("The room has {count, plural, one {# member} other {# members}} already", {
              count: room.memberIds.length,
            }),
          );
        }
        const nameKey = settings.name && toNameKey(settings.name);
        await changes.revise(tx, room, { ...settings, nameKey }).catch(refuseTakenName);
      });
      return read(userId, id);
    },

    async close(userId, id) {
      const room = await read(userId, id);
      await db.transaction(async (tx) => changes.close(tx, await lockAsCreator(tx, id, userId)));
      return room;
    },

    async markRead(userId, id, requestedSeq) {
      const room = await requireMember(db, id, userId);
      const seq = Math.min(requestedSeq, room.lastSeq);
      if (!(await raiseLastReadSeq(db, id, userId, seq))) return;

      const audience = room.kind === "direct" ? await findMemberIds(db, id) : [userId];
      broadcast.toUsers(audience).emit("chat-room.read", { chatRoomId: id, userId, seq });
    },
  };
}
