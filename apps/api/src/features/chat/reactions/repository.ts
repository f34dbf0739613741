import { type SQL, sql } from "drizzle-orm";
import type { Queries } from "#kit";
import { hasReactions, type MessageRow, messages } from "../tables.ts";

export type ReactedMessage = Pick<MessageRow, "id" | "chatRoomId" | "reactions">;

const hasReactionBy = (userId: string): SQL =>
  sql`${hasReactions} and ${messages.reactions} @> ${JSON.stringify([{ userIds: [userId] }])}`;

export function findReactedMessages(db: Queries, userId: string): Promise<ReactedMessage[]> {
  return db
    .select({ id: messages.id, chatRoomId: messages.chatRoomId, reactions: messages.reactions })
    .from(messages)
    .where(hasReactionBy(userId));
}

/** Gives the messages the versions that follow `version`, in one statement. */
export async function replaceReactions(db: Queries, rows: ReactedMessage[], version: number): Promise<void> {
  const changes = rows.map((row, index) => ({ ...row, version: version + index + 1 }));
  await db.execute(sql`
    update messages set reactions = change.reactions, version = change.version
    from json_to_recordset(${JSON.stringify(changes)}) as change (id uuid, reactions jsonb, version int)
    where messages.id = change.id`);
}
