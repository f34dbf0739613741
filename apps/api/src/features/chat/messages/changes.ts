import type { Message } from "@repo/models";
import { AppError, type Platform, type Transaction } from "#kit";
import { type LockedRoom, lockAsMember } from "../access.ts";
import { updateRoom } from "../rooms/repository.ts";
import type { MessageRow } from "../tables.ts";
import { findMessage, updateMessage } from "./repository.ts";
import { toMessage } from "./to-message.ts";

async function readMessage(tx: Transaction, id: string): Promise<MessageRow> {
  const message = await findMessage(tx, id);
  if (!message) throw new AppError("NOT_FOUND", "There is no such message.");
  return message;
}

/** Locks a message's room, as one of its members. */
export async function lockMessage(
  tx: Transaction,
  id: string,
  userId: string,
): Promise<[LockedRoom, MessageRow]> {
  const { chatRoomId } = await readMessage(tx, id);
  const room = await lockAsMember(tx, chatRoomId, userId);
  // Read again, since it may have changed during the wait for the lock.
  return [room, await readMessage(tx, id)];
}

/** Stores a change as the room's next version, and tells the members once it is committed. */
export async function changeMessage(
  { config, broadcast }: Platform,
  tx: Transaction,
  room: LockedRoom,
  id: string,
  changes: Partial<MessageRow>,
): Promise<Message> {
  const version = room.version + 1;
  await updateRoom(tx, room.id, { version });
  const message = toMessage(config, await updateMessage(tx, id, { ...changes, version }));
  tx.afterCommit(() =>
    broadcast.toUsers(room.memberIds).emit("message.updated", { chatRoomId: room.id, messages: [message] }),
  );
  return message;
}
