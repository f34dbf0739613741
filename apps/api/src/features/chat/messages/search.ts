import { chatLimits, Id, type Page, type PageQuery, splitSearchTerms } from "@repo/models";
import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { CursorTime, canUseSearchIndex, contains, matches, type Queries, readCursor, toPage } from "#kit";
import { chatRooms, type MessageRow, messageColumns, messages, participants } from "../tables.ts";

export type MessageSearch = PageQuery & { q: string; chatRoomId?: string };

/** Conditions on `participants`, for whose rooms to search, and on `messages`, for where the page starts. */
type Scope = { rooms: SQL | undefined; older: SQL | undefined };

const newestFirst = [desc(messages.createdAt), desc(messages.seq), desc(messages.id)];

/** How far back to read, in messages of the busiest room, before turning to the index. */
const depths = [100, 400, 1600];

/**
 * The index finds every message with a word before the newest can be picked, which is slow for a common one.
 * But a common word fills a page from the latest messages, so those are read first.
 */
export async function searchMessages(
  db: Queries,
  userId: string,
  { q, chatRoomId, cursor, limit }: MessageSearch,
): Promise<Page<MessageRow>> {
  const before = readCursor(cursor, z.tuple([CursorTime, z.int32(), Id]));
  const scope: Scope = {
    rooms: and(
      eq(participants.userId, userId),
      chatRoomId ? eq(participants.chatRoomId, chatRoomId) : undefined,
    ),
    older:
      before &&
      sql`(${messages.createdAt}, ${messages.seq}, ${messages.id}) < (${before[0]}, ${before[1]}, ${before[2]})`,
  };

  async function find(count: number): Promise<MessageRow[]> {
    for (const depth of depths) {
      const rows = await findAmongLatest(db, scope, q, depth, count);
      if (rows.length === count) return rows;
      // At this rate, even the deepest read would not fill the page.
      if ((rows.length / depth) * Math.max(...depths) < count) break;
    }
    return findAnywhere(db, scope, q, count);
  }
  return toPage(await find(limit + 1), limit, (row) => [row.createdAt, row.seq, row.id]);
}

/** Not quite the indexed column, so that Postgres leaves the index alone. */
const matchesWithoutIndex = (q: string): SQL | undefined =>
  splitSearchTerms(q).length > 0
    ? matches(sql`(${messages.searchText} || '')`, q)
    : contains(messages.content, q);

/** Reads all rooms back to one moment, so that no hit which it leaves out is newer than one that it gives. */
function findAmongLatest(
  db: Queries,
  { rooms, older }: Scope,
  q: string,
  depth: number,
  count: number,
): Promise<MessageRow[]> {
  const inRoom = and(eq(messages.chatRoomId, participants.chatRoomId), older);
  const moment = sql`(
    select coalesce(max((
      select created_at from messages where ${inRoom} order by created_at desc offset ${depth} limit 1
    )), '-infinity')
    from participants where ${rooms}
  )`;
  const hits = sql`
    select hit.id from participants, lateral (
      select id, created_at, seq from messages
      where ${and(inRoom, sql`created_at >= ${moment}`, matchesWithoutIndex(q))} offset 0
    ) as hit
    where ${rooms} order by hit.created_at desc, hit.seq desc, hit.id desc limit ${count}`;

  return db
    .select(messageColumns)
    .from(messages)
    .where(sql`${messages.id} = any(array(${hits}))`)
    .orderBy(...newestFirst);
}

function findAnywhere(db: Queries, { rooms, older }: Scope, q: string, count: number): Promise<MessageRow[]> {
  const isHit =
    canUseSearchIndex(q) && splitSearchTerms(q).length > 0
      ? matches(messages.searchText, q)
      : and(
          sql`${messages.seq} > ${chatRooms.lastSeq} - ${chatLimits.shortSearchMessages}`,
          matchesWithoutIndex(q),
        );

  return db
    .select(messageColumns)
    .from(participants)
    .innerJoin(chatRooms, eq(chatRooms.id, participants.chatRoomId))
    .innerJoin(messages, eq(messages.chatRoomId, chatRooms.id))
    .where(and(rooms, older, isHit))
    .orderBy(...newestFirst)
    .limit(count);
}
