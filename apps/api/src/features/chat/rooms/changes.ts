import type { Platform, Transaction } from "#kit";
import type { LockedRoom } from "../access.ts";
import type { AttachmentsService } from "../attachments/service.ts";
import { findInviteeIds } from "../participants/invites-repository.ts";
import type { RoomRow } from "../tables.ts";
import { deleteRoom, updateRoom } from "./repository.ts";

/** The two ways in which a locked room changes, each with the events that it owes once committed. */
export type RoomChanges = {
  /** Raises the revision. Call it after any change of settings or members, with the members as they are now. */
  revise(tx: Transaction, room: LockedRoom, changes?: Partial<RoomRow>): Promise<void>;
  close(tx: Transaction, room: LockedRoom): Promise<void>;
};

export function createRoomChanges({ broadcast }: Platform, attachments: AttachmentsService): RoomChanges {
  function tellLobby({ id: chatRoomId, kind }: RoomRow): void {
    if (kind === "group") broadcast.toWatchers("lobby", ["all"]).emit("lobby.changed", { chatRoomId });
  }

  return {
    async revise(tx, room, changes) {
      const revision = room.revision + 1;
      await updateRoom(tx, room.id, { ...changes, revision });

      tx.afterCommit(() => {
        broadcast.toUsers(room.memberIds).emit("chat-room.changed", { chatRoomId: room.id, revision });
        tellLobby(room);
      });
    },

    async close(tx, room) {
      const chatRoomId = room.id;
      const inviteeIds = await findInviteeIds(tx, chatRoomId);
      await deleteRoom(tx, chatRoomId);

      tx.afterCommit(() => {
        for (const userId of room.memberIds) {
          broadcast.toUsers([userId]).emit("chat-room.left", { chatRoomId, userId, reason: "closed" });
        }
        broadcast.toUsers(inviteeIds).emit("invite.removed", { chatRoomId });
        tellLobby(room);
        attachments.removeUnused();
      });
    },
  };
}
