import { type ChatRoomSummary, Id, type Page, type PageQuery } from "@repo/models";
import { and, desc, eq, or, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { CursorTime, type Queries, readCursor, toPage } from "#kit";
import { summaryColumns } from "../rooms/repository.ts";
import { chatRooms, invites, removals } from "../tables.ts";

type InviteKey = { chatRoomId: string; userId: string };

export async function listInvites(
  db: Queries,
  userId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<{ chatRoom: ChatRoomSummary; inviterUserId: string }>> {
  const before = readCursor(cursor, z.tuple([CursorTime, Id]));
  const rows = await db
    .select({ chatRoom: summaryColumns, inviterUserId: invites.inviterUserId, createdAt: invites.createdAt })
    .from(invites)
    .innerJoin(chatRooms, eq(chatRooms.id, invites.chatRoomId))
    .where(
      and(
        eq(invites.userId, userId),
        before && sql`(${invites.createdAt}, ${invites.chatRoomId}) < (${before[0]}, ${before[1]})`,
      ),
    )
    .orderBy(desc(invites.createdAt), desc(invites.chatRoomId))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => [row.createdAt, row.chatRoom.id]);
}

export async function listRoomInvites(
  db: Queries,
  chatRoomId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<typeof invites.$inferSelect>> {
  const before = readCursor(cursor, z.tuple([CursorTime, Id]));
  const rows = await db
    .select()
    .from(invites)
    .where(
      and(
        eq(invites.chatRoomId, chatRoomId),
        before && sql`(${invites.createdAt}, ${invites.userId}) < (${before[0]}, ${before[1]})`,
      ),
    )
    .orderBy(desc(invites.createdAt), desc(invites.userId))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => [row.createdAt, row.userId]);
}

export async function findInviteeIds(db: Queries, chatRoomId: string): Promise<string[]> {
  const rows = await db
    .select({ userId: invites.userId })
    .from(invites)
    .where(eq(invites.chatRoomId, chatRoomId));
  return rows.map((row) => row.userId);
}

/** Resolves to whether the invite is new. */
export async function insertInvite(
  db: Queries,
  invite: InviteKey & { inviterUserId: string },
): Promise<boolean> {
  const { rowCount } = await db.insert(invites).values(invite).onConflictDoNothing();
  return rowCount === 1;
}

/** Resolves to whether there was one. */
export async function deleteInvite(db: Queries, chatRoomId: string, userId: string): Promise<boolean> {
  const { rowCount } = await db
    .delete(invites)
    .where(and(eq(invites.chatRoomId, chatRoomId), eq(invites.userId, userId)));
  return rowCount === 1;
}

/** Those from and to the user, in one room or in all. */
export function deleteInvitesOf(db: Queries, userId: string, chatRoomId?: string): Promise<InviteKey[]> {
  const namesUser = or(eq(invites.inviterUserId, userId), eq(invites.userId, userId));
  return deleteInOrder(db, and(namesUser, chatRoomId ? eq(invites.chatRoomId, chatRoomId) : undefined));
}

export function deleteInvitesFromRemoved(db: Queries): Promise<InviteKey[]> {
  const removed = db.select({ chatRoomId: removals.chatRoomId, userId: removals.userId }).from(removals);
  return deleteInOrder(db, sql`(${invites.chatRoomId}, ${invites.inviterUserId}) in ${removed}`);
}

/** They are locked in one order: two who invited each other may be deleted at once. */
function deleteInOrder(db: Queries, which: SQL | undefined): Promise<InviteKey[]> {
  const locked = db
    .select({ chatRoomId: invites.chatRoomId, userId: invites.userId })
    .from(invites)
    .where(which)
    .orderBy(invites.chatRoomId, invites.userId)
    .for("update");
  return db.delete(invites).where(sql`(${invites.chatRoomId}, ${invites.userId}) in ${locked}`).returning();
}
