import { type ChatRoom, type ChatRoomHeads, chatLimits, Id, type Page, type PageQuery } from "@repo/models";
import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { CursorTime, onlyRow, prepare, type Queries, readCursor, toPage } from "#kit";
import { chatRooms, type MessageRow, messageColumns, messages, participants } from "../tables.ts";
import { summaryColumns } from "./repository.ts";

/** A room as one member sees it. One statement reads all of it, so its counts agree with its version. */
export type MemberView = Omit<ChatRoom, "participants" | "lastMessage"> & {
  participantIds: string[];
  lastMessage: MessageRow | null;
  lastActivityAt: string;
};

const peerLastReadSeq = sql<number | null>`(
  select peer.last_read_seq from participants peer
  where chat_rooms.kind = 'direct' and peer.chat_room_id = chat_rooms.id and peer.user_id <> participants.user_id
)`;

const participantIds = sql<string[]>`array(
  select p.user_id::text from participants p where p.chat_room_id = chat_rooms.id
  order by p.position limit ${chatLimits.listedParticipants}
)`;

const unreadCount = sql<number>`(
  select count(*)::int from (
    select from messages m
    where m.chat_room_id = chat_rooms.id and m.seq > participants.last_read_seq
      and m.sender_user_id <> participants.user_id and m.deleted_at is null
    order by m.seq desc limit ${chatLimits.unreadCount}
  ) unread
)`;

function selectViews(
  db: Queries,
  userId: string,
  where: SQL | undefined,
  limit: number,
): Promise<MemberView[]> {
  return db
    .select({
      ...summaryColumns,
      lastMessage: messageColumns,
      lastReadSeq: participants.lastReadSeq,
      peerLastReadSeq,
      participantIds,
      unreadCount,
    })
    .from(participants)
    .innerJoin(chatRooms, eq(chatRooms.id, participants.chatRoomId))
    .leftJoin(messages, and(eq(messages.chatRoomId, chatRooms.id), eq(messages.seq, chatRooms.lastSeq)))
    .where(and(eq(participants.userId, userId), where))
    .orderBy(desc(chatRooms.lastActivityAt), desc(chatRooms.id))
    .limit(limit);
}

export async function findMemberView(
  db: Queries,
  id: string,
  userId: string,
): Promise<MemberView | undefined> {
  const [view] = await selectViews(db, userId, eq(chatRooms.id, id), 1);
  return view;
}

export async function listMemberViews(
  db: Queries,
  userId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<MemberView>> {
  const before = readCursor(cursor, z.tuple([CursorTime, Id]));
  const where = before && sql`(${chatRooms.lastActivityAt}, ${chatRooms.id}) < (${before[0]}, ${before[1]})`;
  return toPage(await selectViews(db, userId, where, limit + 1), limit, (view) => [
    view.lastActivityAt,
    view.id,
  ]);
}

/**
 * Changes whenever the data may have gone back in time, with no step for an operator to forget: restoring a
 * dump gives the table a new file, and restoring a disk or promoting a replica means another server start.
 */
const epoch = sql<string>`md5(pg_relation_filenode('messages') || ' ' || extract(epoch from pg_postmaster_start_time()))`;

// One statement, since every open tab asks twice a minute.
const selectHeads = prepare((db) =>
  db
    .select({
      chatRoomId: chatRooms.id,
      version: chatRooms.version,
      revision: chatRooms.revision,
      lastReadSeq: participants.lastReadSeq,
      peerLastReadSeq,
      epoch,
    })
    .from(participants)
    .innerJoin(chatRooms, eq(chatRooms.id, participants.chatRoomId))
    .where(eq(participants.userId, sql.placeholder("userId"))),
);

const selectEpoch = prepare((db) => db.select({ epoch }).from(sql`(select) as nothing`));

export async function listHeads(db: Queries, userId: string): Promise<ChatRoomHeads> {
  const items = await selectHeads(db, { userId });
  return { items, epoch: (items[0] ?? onlyRow(await selectEpoch(db))).epoch };
}
