import { chatLimits, Id, type Page, type PageQuery } from "@repo/models";
import { and, desc, eq, getTableColumns, sql } from "drizzle-orm";
import { z } from "zod";
import { contains } from "../../../db/conditions.ts";
import type { Queries } from "../../../db/database.ts";
import { CursorTime, readCursor, toPage } from "../../../db/paging.ts";
import { chatRooms, type MessageRow, messages, participants } from "../tables.ts";

export type MessageSearch = PageQuery & { q: string; chatRoomId?: string };

/** The index holds runs of three letters or digits, so it is of no use to a query without one. */
const canUseIndex = (q: string): boolean => /[\p{Alphabetic}\p{Nd}]{3}/u.test(q);

export async function searchMessages(
  db: Queries,
  userId: string,
  { q, chatRoomId, cursor, limit }: MessageSearch,
): Promise<Page<MessageRow>> {
  const before = readCursor(cursor, z.tuple([CursorTime, z.int32(), Id]));
  const rows = await db
    .select(getTableColumns(messages))
    .from(participants)
    .innerJoin(chatRooms, eq(chatRooms.id, participants.chatRoomId))
    .innerJoin(messages, eq(messages.chatRoomId, chatRooms.id))
    .where(
      and(
        eq(participants.userId, userId),
        chatRoomId ? eq(chatRooms.id, chatRoomId) : undefined,
        canUseIndex(q)
          ? contains(messages.content, q)
          : and(
              sql`${messages.seq} > ${chatRooms.lastSeq} - ${chatLimits.shortSearchMessages}`,
              // Not quite the indexed expression, or Postgres may choose to read the whole index.
              contains(sql`${messages.content} || ''`, q),
            ),
        before &&
          sql`(${messages.createdAt}, ${messages.seq}, ${messages.id}) < (${before[0]}, ${before[1]}, ${before[2]})`,
      ),
    )
    .orderBy(desc(messages.createdAt), desc(messages.seq), desc(messages.id))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => [row.createdAt, row.seq, row.id]);
}
