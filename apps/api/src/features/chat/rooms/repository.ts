import { type LobbyRoom, type Page, type SearchQuery, Text, withoutSigns } from "@repo/models";
import { and, eq, getTableColumns, gt, isNotNull, type SQL, sql } from "drizzle-orm";
import { matches, onlyRow, prepare, type Queries, readCursor, toPage } from "#kit";
import { chatRooms, participants, type RoomRow } from "../tables.ts";

export const summaryColumns = {
  ...getTableColumns(chatRooms),
  participantCount: sql<number>`(select count(*)::int from participants p where p.chat_room_id = chat_rooms.id)`,
};

const needsInvite = (userId: string): SQL<boolean> => sql`chat_rooms.is_private or exists (
  select from removals r where r.chat_room_id = chat_rooms.id and r.user_id = ${userId}
)`;

const selectRoom = prepare((db) =>
  db
    .select({ ...getTableColumns(chatRooms), isMember: isNotNull(participants.userId).mapWith(Boolean) })
    .from(chatRooms)
    .leftJoin(
      participants,
      and(eq(participants.chatRoomId, chatRooms.id), eq(participants.userId, sql.placeholder("userId"))),
    )
    .where(eq(chatRooms.id, sql.placeholder("id"))),
);

export async function findRoom(
  db: Queries,
  id: string,
  userId: string,
): Promise<(RoomRow & { isMember: boolean }) | undefined> {
  const [room] = await selectRoom(db, { id, userId });
  return room;
}

export async function lockRoomRow(tx: Queries, id: string): Promise<RoomRow | undefined> {
  const [room] = await tx.select().from(chatRooms).where(eq(chatRooms.id, id)).for("no key update");
  return room;
}

export async function findGroupRoom(db: Queries, id: string, userId: string): Promise<LobbyRoom | undefined> {
  const [room] = await db
    .select({ ...summaryColumns, needsInvite: needsInvite(userId) })
    .from(chatRooms)
    .where(and(eq(chatRooms.id, id), eq(chatRooms.kind, "group")));
  return room;
}

export async function listGroupRooms(
  db: Queries,
  userId: string,
  { q, cursor, limit }: SearchQuery,
): Promise<Page<LobbyRoom>> {
  const rows = await db
    .select({ ...summaryColumns, needsInvite: needsInvite(userId) })
    .from(chatRooms)
    .where(
      and(
        // A direct room has no name key, so this leaves those out as well.
        gt(chatRooms.nameKey, readCursor(cursor, Text) ?? ""),
        matches(chatRooms.searchText, withoutSigns(q)),
      ),
    )
    .orderBy(chatRooms.nameKey)
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row.nameKey);
}

export function insertGroupRoom(
  db: Queries,
  room: Omit<typeof chatRooms.$inferInsert, "kind">,
): Promise<RoomRow> {
  return db
    .insert(chatRooms)
    .values({ ...room, kind: "group" })
    .returning()
    .then(onlyRow);
}

/** Resolves to `undefined` if the pair has a room already. In a race, the loser waits for the winner. */
export async function insertDirectRoom(db: Queries, pairKey: string): Promise<RoomRow | undefined> {
  const [room] = await db
    .insert(chatRooms)
    .values({ kind: "direct", pairKey, isPrivate: true, maxParticipants: 2 })
    .onConflictDoNothing()
    .returning();
  return room;
}

export function readDirectRoom(db: Queries, pairKey: string): Promise<RoomRow> {
  return db.select().from(chatRooms).where(eq(chatRooms.pairKey, pairKey)).then(onlyRow);
}

export async function updateRoom(db: Queries, id: string, changes: Partial<RoomRow>): Promise<void> {
  await db.update(chatRooms).set(changes).where(eq(chatRooms.id, id));
}

export async function deleteRoom(db: Queries, id: string): Promise<void> {
  await db.delete(chatRooms).where(eq(chatRooms.id, id));
}
