import { AppError, type Queries, type Transaction } from "#kit";
import { findMemberIds } from "./participants/repository.ts";
import { findRoom, lockRoomRow } from "./rooms/repository.ts";
import type { RoomRow } from "./tables.ts";

/** `memberIds` is in order of joining, and holds until the transaction ends. */
export type LockedRoom = RoomRow & { memberIds: string[] };

/** To anyone outside it, a direct room does not exist. */
export function outsiderError(room: Pick<RoomRow, "kind"> | undefined): AppError {
  return room?.kind === "group"
    ? new AppError("FORBIDDEN", "You are not a member of this room.")
    : new AppError("NOT_FOUND", "There is no such room.");
}

/** For reads. Writes use `lockAsMember`. */
export async function requireMember(db: Queries, chatRoomId: string, userId: string): Promise<RoomRow> {
  const room = await findRoom(db, chatRoomId, userId);
  if (!room?.isMember) throw outsiderError(room);
  return room;
}

/**
 * Every change to a room, its members or its messages holds this lock, and tells only the members that it
 * read under it. So nobody hears of anything that was committed after their removal.
 */
export async function lockRoom(tx: Transaction, chatRoomId: string): Promise<LockedRoom | undefined> {
  tx.takeTurn(chatRoomId);
  const room = await lockRoomRow(tx, chatRoomId);
  // A statement of its own: the one that waited for the lock still sees the members from before the wait.
  return room && { ...room, memberIds: await findMemberIds(tx, chatRoomId) };
}

export async function lockAsMember(tx: Transaction, chatRoomId: string, userId: string): Promise<LockedRoom> {
  const room = await lockRoom(tx, chatRoomId);
  if (!room?.memberIds.includes(userId)) throw outsiderError(room);
  return room;
}

export async function lockAsCreator(
  tx: Transaction,
  chatRoomId: string,
  userId: string,
): Promise<LockedRoom> {
  const room = await lockAsMember(tx, chatRoomId, userId);
  requireCreator(room, userId);
  return room;
}

export function requireCreator(room: RoomRow, userId: string): void {
  if (room.creatorUserId !== userId)
    throw new AppError("FORBIDDEN", "Only a group room's creator can do that.");
}
