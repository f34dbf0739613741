import type { Page, PageQuery } from "@repo/models";
import { and, eq, gt, lt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { type Queries, readCursor, toPage } from "#kit";
import { participants, type RoomRow, removals } from "../tables.ts";

const isParticipant = (chatRoomId: string, userId: string): SQL | undefined =>
  and(eq(participants.chatRoomId, chatRoomId), eq(participants.userId, userId));

export async function findMemberIds(db: Queries, chatRoomId: string): Promise<string[]> {
  const rows = await db
    .select({ userId: participants.userId })
    .from(participants)
    .where(eq(participants.chatRoomId, chatRoomId))
    .orderBy(participants.position);
  return rows.map((row) => row.userId);
}

export async function listParticipants(
  db: Queries,
  chatRoomId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<{ userId: string }>> {
  const rows = await db
    .select()
    .from(participants)
    .where(
      and(
        eq(participants.chatRoomId, chatRoomId),
        gt(participants.position, readCursor(cursor, z.int()) ?? 0),
      ),
    )
    .orderBy(participants.position)
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row.position);
}

/** In id order: two transactions that lock the same rooms in different orders would deadlock. */
export async function findRoomIdsOf(db: Queries, userId: string): Promise<string[]> {
  const rows = await db
    .select({ id: participants.chatRoomId })
    .from(participants)
    .where(eq(participants.userId, userId))
    .orderBy(participants.chatRoomId);
  return rows.map((row) => row.id);
}

/** What was said before someone joined does not count as unread. */
export async function insertParticipants(db: Queries, room: RoomRow, userIds: string[]): Promise<void> {
  await db
    .insert(participants)
    .values(userIds.map((userId) => ({ chatRoomId: room.id, userId, lastReadSeq: room.lastSeq })));
}

export async function deleteParticipant(db: Queries, chatRoomId: string, userId: string): Promise<void> {
  await db.delete(participants).where(isParticipant(chatRoomId, userId));
}

/** Resolves to whether the mark moved. */
export async function raiseLastReadSeq(
  db: Queries,
  chatRoomId: string,
  userId: string,
  seq: number,
): Promise<boolean> {
  const { rowCount } = await db
    .update(participants)
    .set({ lastReadSeq: seq })
    .where(and(isParticipant(chatRoomId, userId), lt(participants.lastReadSeq, seq)));
  return rowCount === 1;
}

export async function insertRemoval(db: Queries, chatRoomId: string, userId: string): Promise<void> {
  await db.insert(removals).values({ chatRoomId, userId });
}

/** Resolves to whether there was one. */
export async function deleteRemoval(db: Queries, chatRoomId: string, userId: string): Promise<boolean> {
  const { rowCount } = await db
    .delete(removals)
    .where(and(eq(removals.chatRoomId, chatRoomId), eq(removals.userId, userId)));
  return rowCount === 1;
}
