import type { Page, PageQuery } from "@repo/models";
import { and, desc, eq, gt, lt, sql } from "drizzle-orm";
import { CursorInt, isAnyOf, onlyRow, prepare, type Queries, readCursor, toPage } from "#kit";
import { type MessageRow, messageColumns, messages } from "../tables.ts";

export type HistoryQuery = PageQuery & { beforeSeq?: number };

export async function findMessage(db: Queries, id: string): Promise<MessageRow | undefined> {
  const [row] = await db.select(messageColumns).from(messages).where(eq(messages.id, id));
  return row;
}

export function findMessages(db: Queries, ids: string[]): Promise<MessageRow[]> {
  return db.select(messageColumns).from(messages).where(isAnyOf(messages.id, ids));
}

const selectHistory = prepare((db) =>
  db
    .select(messageColumns)
    .from(messages)
    .where(
      and(
        eq(messages.chatRoomId, sql.placeholder("chatRoomId")),
        lt(messages.seq, sql.placeholder("before")),
      ),
    )
    .orderBy(desc(messages.seq))
    .limit(sql.placeholder("limit")),
);

const highestSeq = 2 ** 31 - 1;

export async function listHistory(
  db: Queries,
  chatRoomId: string,
  { cursor, beforeSeq, limit }: HistoryQuery,
): Promise<Page<MessageRow>> {
  const before = readCursor(cursor, CursorInt) ?? beforeSeq ?? highestSeq;
  const rows = await selectHistory(db, { chatRoomId, before, limit: limit + 1 });
  return toPage(rows, limit, (row) => row.seq);
}

export function listChangedSince(
  db: Queries,
  chatRoomId: string,
  since: number,
  limit: number,
): Promise<MessageRow[]> {
  return db
    .select(messageColumns)
    .from(messages)
    .where(and(eq(messages.chatRoomId, chatRoomId), gt(messages.version, since)))
    .orderBy(messages.version)
    .limit(limit);
}

export function updateMessage(db: Queries, id: string, changes: Partial<MessageRow>): Promise<MessageRow> {
  return db.update(messages).set(changes).where(eq(messages.id, id)).returning(messageColumns).then(onlyRow);
}
