import { chatRates, type Invite, type Page, type PageQuery, type RoomInvite } from "@repo/models";
import { AppError, invalidField, msg, type Platform } from "#kit";
import type { UsersService } from "../../users/service.ts";
import { lockAsCreator, lockAsMember, requireCreator, requireMember } from "../access.ts";
import {
  deleteInvite,
  deleteInvitesFromRemoved,
  deleteInvitesOf,
  insertInvite,
  listInvites,
  listRoomInvites,
} from "./invites-repository.ts";

export type InvitesService = {
  list(userId: string, query: PageQuery): Promise<Page<Invite>>;
  create(userId: string, chatRoomId: string, inviteeId: string): Promise<void>;
  decline(userId: string, chatRoomId: string): Promise<void>;
  listOfRoom(userId: string, chatRoomId: string, query: PageQuery): Promise<Page<RoomInvite>>;
  withdraw(userId: string, chatRoomId: string, inviteeId: string): Promise<void>;
};

export function createInvitesService(
  { db, broadcast, createLimit, lifecycle }: Platform,
  users: UsersService,
): InvitesService {
  const limitInvites = createLimit(msg("invites"), chatRates.invitesPerUser);

  // A removal ends them, but one that an earlier release made did not.
  lifecycle.onStart(() => lifecycle.inBackground(async () => void (await deleteInvitesFromRemoved(db))));

  users.onDelete(async (tx, user) => {
    for (const { chatRoomId, userId } of await deleteInvitesOf(tx, user.id)) {
      tx.afterCommit(() => broadcast.toUsers([userId]).emit("invite.removed", { chatRoomId }));
    }
  });

  return {
    async list(userId, query) {
      const page = await listInvites(db, userId, query);
      const inviters = await users.findMany(page.items.map((row) => row.inviterUserId));
      const items = page.items.flatMap(({ chatRoom, inviterUserId }) => {
        const inviter = inviters.get(inviterUserId);
        return inviter ? [{ chatRoom, inviter }] : [];
      });
      return { ...page, items };
    },

    async create(userId, chatRoomId, inviteeId) {
      await limitInvites(userId);
      const inviter = await users.read(userId);

      await db.transaction(async (tx) => {
        await users.hold(tx, [userId, inviteeId]);
        const room = await lockAsMember(tx, chatRoomId, userId);
        if (room.kind === "direct") throw new AppError("FORBIDDEN", "A direct room is for two people.");
        if (room.memberIds.includes(inviteeId)) throw invalidField("userId", "Already a member", "CONFLICT");
        if (!(await insertInvite(tx, { chatRoomId, userId: inviteeId, inviterUserId: userId }))) return;

        const chatRoom = { ...room, participantCount: room.memberIds.length };
        tx.afterCommit(() => broadcast.toUsers([inviteeId]).emit("invite.created", { chatRoom, inviter }));
      });
    },

    async decline(userId, chatRoomId) {
      if (!(await deleteInvite(db, chatRoomId, userId)))
        throw new AppError("NOT_FOUND", "There is no such invite. It may have been answered or withdrawn.");
      broadcast.toUsers([userId]).emit("invite.removed", { chatRoomId });
    },

    async listOfRoom(userId, chatRoomId, query) {
      requireCreator(await requireMember(db, chatRoomId, userId), userId);
      const page = await listRoomInvites(db, chatRoomId, query);
      const people = await users.findMany(page.items.flatMap((row) => [row.userId, row.inviterUserId]));
      const items = page.items.flatMap((row) => {
        const invitee = people.get(row.userId);
        const inviter = people.get(row.inviterUserId);
        return invitee && inviter ? [{ invitee, inviter }] : [];
      });
      return { ...page, items };
    },

    withdraw: (userId, chatRoomId, inviteeId) =>
      db.transaction(async (tx) => {
        const room = await lockAsCreator(tx, chatRoomId, userId);
        if (room.memberIds.includes(inviteeId))
          throw new AppError("CONFLICT", "They have joined already. You can remove them from the room.");
        if (await deleteInvite(tx, chatRoomId, inviteeId))
          tx.afterCommit(() => broadcast.toUsers([inviteeId]).emit("invite.removed", { chatRoomId }));
      }),
  };
}
