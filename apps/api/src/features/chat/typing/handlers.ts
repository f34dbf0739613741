import type { typingContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import { outsiderError, requireMember } from "../access.ts";
import { findMemberIds } from "../participants/repository.ts";
import { findRoom } from "../rooms/repository.ts";

// A key for each member, not one for the room: a socket that is watching hears nothing once its user is removed.
const watchKey = (chatRoomId: string, userId: string): string => `${chatRoomId}:${userId}`;

export function typingHandlers({ db, broadcast }: Platform): Handlers<typeof typingContract> {
  async function findOtherMembers(chatRoomId: string, userId: string): Promise<string[]> {
    const memberIds = await findMemberIds(db, chatRoomId);
    if (!memberIds.includes(userId)) throw outsiderError(await findRoom(db, chatRoomId, userId));
    return memberIds.filter((id) => id !== userId);
  }

  return {
    async "typing.set"({ chatRoomId, isTyping }, { userId }) {
      const keys = (await findOtherMembers(chatRoomId, userId)).map((id) => watchKey(chatRoomId, id));
      broadcast.toWatchers("typing", keys).emit("typing.changed", { chatRoomId, userId, isTyping });
    },

    async "typing.watch"({ chatRoomId }, { userId, watch }) {
      // Before the check, which would let two quick calls take effect in the wrong order.
      watch("typing", chatRoomId ? [watchKey(chatRoomId, userId)] : []);
      if (chatRoomId) await requireMember(db, chatRoomId, userId);
    },
  };
}
