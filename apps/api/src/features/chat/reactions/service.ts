import { chatLimits, chatRates, type Message, type Reaction } from "@repo/models";
import { AppError, msg, type Platform, type Transaction } from "#kit";
import type { UsersService } from "../../users/service.ts";
import { lockRoom } from "../access.ts";
import { changeMessage, lockMessage } from "../messages/changes.ts";
import { toMessage } from "../messages/to-message.ts";
import { findRoomIdsOf } from "../participants/repository.ts";
import { lockRoomRow } from "../rooms/repository.ts";
import type { MessageRow } from "../tables.ts";
import { findReactedMessages, replaceReactions } from "./repository.ts";

export type ReactionsService = {
  add(userId: string, messageId: string, emoji: string): Promise<Message>;
  remove(userId: string, messageId: string, emoji: string): Promise<Message>;
};

function withReaction({ reactions, deletedAt }: MessageRow, userId: string, emoji: string): Reaction[] {
  const { emojisPerMessage, reactionsPerMessage } = chatLimits;
  if (deletedAt) throw new AppError("CONFLICT", "This message was deleted.");
  if (reactions.flatMap(({ userIds }) => userIds).length >= reactionsPerMessage) {
    throw new AppError(
      "CONFLICT",
      msg("A message takes at most {max, plural, one {# reaction} other {# reactions}}.", {
        max: reactionsPerMessage,
      }),
    );
  }
  const same = reactions.find((reaction) => reaction.emoji === emoji);
  if (same) return reactions.with(reactions.indexOf(same), { emoji, userIds: [...same.userIds, userId] });
  if (reactions.length >= emojisPerMessage) {
    throw new AppError(
      "CONFLICT",
      msg(
        "A message takes at most {max, plural, one {# emoji} other {# different emoji}}. Choose one that it has.",
        { max: emojisPerMessage },
      ),
    );
  }
  return [...reactions, { emoji, userIds: [userId] }];
}

/** Without `emoji`, all of that user's reactions go. */
function withoutReaction(reactions: Reaction[], userId: string, emoji?: string): Reaction[] {
  return reactions.flatMap((reaction) => {
    if (emoji && reaction.emoji !== emoji) return reaction;
    const userIds = reaction.userIds.filter((id) => id !== userId);
    return userIds.length > 0 ? { ...reaction, userIds } : [];
  });
}

export function createReactionsService(platform: Platform, users: UsersService): ReactionsService {
  const { config, db, createLimit } = platform;
  const limitReactions = createLimit(msg("reactions"), chatRates.reactionsPerUser);

  async function set(userId: string, id: string, emoji: string, isOn: boolean): Promise<Message> {
    await limitReactions(userId);
    return db.transaction(async (tx) => {
      const [room, message] = await lockMessage(tx, id, userId);
      const wasOn = message.reactions.some((held) => held.emoji === emoji && held.userIds.includes(userId));
      if (wasOn === isOn) return toMessage(config, message);

      const reactions = isOn
        ? withReaction(message, userId, emoji)
        : withoutReaction(message.reactions, userId, emoji);
      return changeMessage(platform, tx, room, id, { reactions });
    });
  }

  /** The user's rooms, and those that they reacted in and left: in one pass by id, so as not to deadlock. */
  async function lockRoomsTouchedBy(tx: Transaction, userId: string): Promise<void> {
    const ids = new Set(await findRoomIdsOf(tx, userId));
    for (const { chatRoomId } of await findReactedMessages(tx, userId)) ids.add(chatRoomId);
    for (const id of [...ids].sort()) await lockRoomRow(tx, id);
  }

  users.onDelete(async (tx, user) => {
    await lockRoomsTouchedBy(tx, user.id);
    const cleared = (await findReactedMessages(tx, user.id)).map((row) => ({
      ...row,
      reactions: withoutReaction(row.reactions, user.id),
    }));
    for (const [chatRoomId, [last, ...others]] of Map.groupBy(cleared, (row) => row.chatRoomId)) {
      const room = await lockRoom(tx, chatRoomId);
      if (!room || !last) continue;
      // There may be thousands, so only the last gets an event. Clients see the gap before it, and fetch.
      await replaceReactions(tx, others, room.version);
      const afterOthers = { ...room, version: room.version + others.length };
      await changeMessage(platform, tx, afterOthers, last.id, { reactions: last.reactions });
    }
  });

  return {
    add: (userId, messageId, emoji) => set(userId, messageId, emoji, true),
    remove: (userId, messageId, emoji) => set(userId, messageId, emoji, false),
  };
}
