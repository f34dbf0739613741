import type { LeaveReason, Page, PageQuery, User } from "@repo/models";
import { AppError, invalidField, msg, type Platform, type Transaction } from "#kit";
import type { UsersService } from "../../users/service.ts";
import {
  type LockedRoom,
  lockAsCreator,
  lockAsMember,
  lockRoom,
  outsiderError,
  requireMember,
} from "../access.ts";
import type { RoomChanges } from "../rooms/changes.ts";
import { deleteInvite, deleteInvitesOf } from "./invites-repository.ts";
import {
  deleteParticipant,
  deleteRemoval,
  findRoomIdsOf,
  insertParticipants,
  insertRemoval,
  listParticipants,
} from "./repository.ts";

export type ParticipantsService = {
  list(userId: string, chatRoomId: string, query: PageQuery): Promise<Page<User>>;
  join(userId: string, chatRoomId: string): Promise<void>;
  leave(userId: string, chatRoomId: string): Promise<void>;
  remove(userId: string, chatRoomId: string, memberId: string): Promise<void>;
};

export function createParticipantsService(
  { db, broadcast }: Platform,
  users: UsersService,
  changes: RoomChanges,
): ParticipantsService {
  async function takeOut(
    tx: Transaction,
    room: LockedRoom,
    userId: string,
    reason: LeaveReason,
  ): Promise<void> {
    await deleteParticipant(tx, room.id, userId);
    tx.afterCommit(() =>
      broadcast.toUsers(room.memberIds).emit("chat-room.left", { chatRoomId: room.id, userId, reason }),
    );

    const rest = { ...room, memberIds: room.memberIds.filter((id) => id !== userId) };
    const [longestStanding] = rest.memberIds;
    if (!longestStanding) return changes.close(tx, rest);
    return changes.revise(tx, rest, room.creatorUserId === userId ? { creatorUserId: longestStanding } : {});
  }

  async function* lockRoomsOf(tx: Transaction, userId: string): AsyncGenerator<LockedRoom> {
    for (const id of await findRoomIdsOf(tx, userId)) {
      const room = await lockRoom(tx, id);
      if (room?.memberIds.includes(userId)) yield room;
    }
  }

  // A room lists its members' profiles, so a client that missed this change must be able to notice.
  users.onUpdate(async (tx, user) => {
    for await (const room of lockRoomsOf(tx, user.id)) await changes.revise(tx, room);
  });

  users.onDelete(async (tx, user) => {
    for await (const room of lockRoomsOf(tx, user.id)) await takeOut(tx, room, user.id, "left");
  });

  return {
    async list(userId, chatRoomId, query) {
      await requireMember(db, chatRoomId, userId);
      const page = await listParticipants(db, chatRoomId, query);
      const people = await users.findMany(page.items.map((row) => row.userId));
      return { ...page, items: page.items.flatMap((row) => people.get(row.userId) ?? []) };
    },

    join: (userId, chatRoomId) =>
      db.transaction(async (tx) => {
        await users.hold(tx, [userId]);
        const room = await lockRoom(tx, chatRoomId);
        if (room?.memberIds.includes(userId)) return;
        if (room?.kind !== "group") throw outsiderError(room);

        // A refusal below rolls both back.
        const wasInvited = await deleteInvite(tx, chatRoomId, userId);
        const wasRemoved = await deleteRemoval(tx, chatRoomId, userId);
        if (!wasInvited && room.isPrivate)
          throw new AppError("FORBIDDEN", "This room is invite-only. Ask one of its members for an invite.");
        if (!wasInvited && wasRemoved) {
          throw new AppError(
            "FORBIDDEN",
            "You were removed from this room, and need an invite to come back.",
          );
        }
        if (room.memberIds.length >= room.maxParticipants) {
          throw new AppError(
            "ROOM_FULL",
            msg("This room is full. It takes {max, plural, one {# member} other {# members}}.", {
              max: room.maxParticipants,
            }),
          );
        }

        await insertParticipants(tx, room, [userId]);
        await changes.revise(tx, { ...room, memberIds: [...room.memberIds, userId] });
        if (wasInvited)
          tx.afterCommit(() => broadcast.toUsers([userId]).emit("invite.removed", { chatRoomId }));
      }),

    leave: (userId, chatRoomId) =>
      db.transaction(async (tx) => {
        const room = await lockAsMember(tx, chatRoomId, userId);
        if (room.kind === "direct") throw new AppError("FORBIDDEN", "A direct room cannot be left.");
        await takeOut(tx, room, userId, "left");
      }),

    remove: (userId, chatRoomId, memberId) =>
      db.transaction(async (tx) => {
        await users.hold(tx, [memberId]);
        const room = await lockAsCreator(tx, chatRoomId, userId);
        if (memberId === userId) throw invalidField("userId", "To remove yourself, leave the room");
        if (!room.memberIds.includes(memberId)) throw new AppError("NOT_FOUND", "There is no such member.");
        await insertRemoval(tx, chatRoomId, memberId);
        const inviteeIds = (await deleteInvitesOf(tx, memberId, chatRoomId)).map((invite) => invite.userId);
        tx.afterCommit(() => broadcast.toUsers(inviteeIds).emit("invite.removed", { chatRoomId }));
        await takeOut(tx, room, memberId, "kicked");
      }),
  };
}
