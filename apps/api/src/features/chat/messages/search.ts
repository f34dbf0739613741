import { chatLimits, Id, type Page, type PageQuery, splitSearchTerms } from "@repo/models";
import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import {
  CursorTime,
  canUseSearchIndex,
  contains,
  matches,
  type Queries,
  readCursor,
  toPage,
  writeCursor,
} from "#kit";
import { type MessageRow, messageColumns, messages, participants } from "../tables.ts";

export type MessageSearch = PageQuery & { q: string; chatRoomId?: string };

export type SearchPage<Item> = Page<Item> & { searchedBackTo?: string };

type Position = [createdAt: string, seq: number, id: string];

/** Conditions on `participants`, for whose rooms to search, and on `messages`, for where the page starts. */
type Scope = { rooms: SQL | undefined; older: SQL | undefined };

const newestFirst = [desc(messages.createdAt), desc(messages.seq), desc(messages.id)];

/** How far back to read, in messages of the busiest room, before turning to the index. */
const depths = [100, 400, 1600];

/** How many stretches without a hit one request reads, for a query that the index cannot serve. */
const stretches = 5;

const positionOf = (row: MessageRow): Position => [row.createdAt, row.seq, row.id];

/** Below every message of that time, since `seq` starts at 1. */
const justBefore = (time: string): Position => [time, 0, "ffffffff-ffff-4fff-bfff-ffffffffffff"];

const olderThan = ([createdAt, seq, id]: Position): SQL =>
  sql`(${messages.createdAt}, ${messages.seq}, ${messages.id}) < (${createdAt}, ${seq}, ${id})`;

/**
 * The index finds every message with a word before the newest can be picked, which is slow for a common one.
 * But a common word fills a page from the latest messages, so those are read first.
 */
export async function searchMessages(
  db: Queries,
  userId: string,
  { q, chatRoomId, cursor, limit }: MessageSearch,
): Promise<SearchPage<MessageRow>> {
  const before = readCursor(cursor, z.tuple([CursorTime, z.int32(), Id]));
  const scope: Scope = {
    rooms: and(
      eq(participants.userId, userId),
      chatRoomId ? eq(participants.chatRoomId, chatRoomId) : undefined,
    ),
    older: before && olderThan(before),
  };

  const count = limit + 1;
  for (const depth of depths) {
    const rows = await findSince(db, scope, q, momentAt(scope, depth), count);
    if (rows.length === count) return toPage(rows, limit, positionOf);
    // At this rate, even the deepest read would not fill the page.
    if ((rows.length / depth) * Math.max(...depths) < count) break;
  }
  if (!canUseSearchIndex(q) || splitSearchTerms(q).length === 0)
    return readOn(db, scope, q, limit, stretches);
  return toPage(await findByIndex(db, scope, q, count), limit, positionOf);
}

/** Reads history a stretch at a time, so that a request's work is bounded. Its cursor goes on from where it stopped. */
async function readOn(
  db: Queries,
  scope: Scope,
  q: string,
  limit: number,
  stretchesLeft: number,
): Promise<SearchPage<MessageRow>> {
  const moment = momentAt(scope, chatLimits.shortSearchMessages).mapWith(messages.createdAt);
  const [stretch] = await db.select({ end: moment }).from(sql`(select) as one_row`);
  const end = stretch?.end;
  const page = toPage(
    await findSince(db, scope, q, sql`${end ?? null}::timestamptz`, limit + 1),
    limit,
    positionOf,
  );
  if (page.nextCursor || !end) return page;
  if (page.items.length === 0 && stretchesLeft > 1)
    return readOn(db, { ...scope, older: olderThan(justBefore(end)) }, q, limit, stretchesLeft - 1);
  return { ...page, nextCursor: writeCursor(justBefore(end)), searchedBackTo: end };
}

/** Not quite the indexed column, so that Postgres leaves the index alone. */
const matchesWithoutIndex = (q: string): SQL | undefined =>
  splitSearchTerms(q).length > 0
    ? matches(sql`(${messages.searchText} || '')`, q)
    : contains(messages.content, q);

const isInRoom = ({ older }: Scope): SQL | undefined =>
  and(eq(messages.chatRoomId, participants.chatRoomId), older);

/** The time that lies `depth` messages back in the busiest room, or null if no room has that many. */
const momentAt = (scope: Scope, depth: number): SQL => sql`(
  select max((
    select created_at from messages where ${isInRoom(scope)} order by created_at desc offset ${depth} limit 1
  ))
  from participants where ${scope.rooms}
)`;

/** Reads all rooms back to one moment, so that no hit which it leaves out is newer than one that it gives. */
function findSince(db: Queries, scope: Scope, q: string, moment: SQL, count: number): Promise<MessageRow[]> {
  const hits = sql`
    select hit.id from participants, lateral (
      select id, created_at, seq from messages
      where ${and(isInRoom(scope), sql`created_at >= coalesce(${moment}, '-infinity')`, matchesWithoutIndex(q))} offset 0
    ) as hit
    where ${scope.rooms} order by hit.created_at desc, hit.seq desc, hit.id desc limit ${count}`;

  return db
    .select(messageColumns)
    .from(messages)
    .where(sql`${messages.id} = any(array(${hits}))`)
    .orderBy(...newestFirst);
}

function findByIndex(db: Queries, { rooms, older }: Scope, q: string, count: number): Promise<MessageRow[]> {
  return db
    .select(messageColumns)
    .from(participants)
    .innerJoin(messages, eq(messages.chatRoomId, participants.chatRoomId))
    .where(and(rooms, older, matches(messages.searchText, q)))
    .orderBy(...newestFirst)
    .limit(count);
}
