import { type ChatRoomSummary, Id, type Page, type PageQuery } from "@repo/models";
import { and, desc, eq, or, sql } from "drizzle-orm";
import { z } from "zod";
import { CursorTime, type Queries, readCursor, toPage } from "#kit";
import { summaryColumns } from "../rooms/repository.ts";
import { chatRooms, invites } from "../tables.ts";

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

/** Those from and to the user, locked in one order: two who invited each other may be deleted at once. */
export function deleteInvitesOf(db: Queries, userId: string): Promise<InviteKey[]> {
  const locked = db
    .select({ chatRoomId: invites.chatRoomId, userId: invites.userId })
    .from(invites)
    .where(or(eq(invites.inviterUserId, userId), eq(invites.userId, userId)))
    .orderBy(invites.chatRoomId, invites.userId)
    .for("update");
  return db.delete(invites).where(sql`(${invites.chatRoomId}, ${invites.userId}) in ${locked}`).returning();
}
