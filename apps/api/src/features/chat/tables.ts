import type { Attachment, AttachmentType, Reaction } from "@repo/models";
import { getTableColumns, sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { isoTime, searchColumn, searchIndex } from "#kit";
import { users } from "../users/tables.ts";

export const chatRooms = pgTable(
  "chat_rooms",
  {
    id: uuid().primaryKey().defaultRandom(),
    kind: text({ enum: ["direct", "group"] }).notNull(),
    name: text(),
    /** A group room's name without its case and look-alike forms, so that each name exists once. */
    nameKey: text().unique("chat_rooms_name_key_unique"),
    /** A direct room's two user ids in order, so that each pair has one room. */
    pairKey: text().unique("chat_rooms_pair_key_unique"),
    description: text(),
    isPrivate: boolean().notNull(),
    maxParticipants: integer().notNull(),
    creatorUserId: uuid(),
    lastSeq: integer().notNull().default(0),
    version: integer().notNull().default(0),
    revision: integer().notNull().default(0),
    createdAt: isoTime().notNull().default(sql`now()`),
    lastActivityAt: isoTime().notNull().default(sql`now()`),
    searchText: searchColumn(sql`name`, sql`description`),
  },
  (table) => [searchIndex(table.searchText)],
);

const chatRoomId = uuid()
  .notNull()
  .references(() => chatRooms.id, { onDelete: "cascade" });

const existingUserId = (): typeof chatRoomId =>
  uuid()
    .notNull()
    .references(() => users.id, { onDelete: "cascade" });

export const participants = pgTable(
  "participants",
  {
    chatRoomId,
    userId: existingUserId(),
    /** Rises with every join, so it orders members by how long they have been in the room. */
    position: bigint({ mode: "number" }).notNull().generatedAlwaysAsIdentity(),
    lastReadSeq: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.chatRoomId, table.userId] }),
    index().on(table.chatRoomId, table.position),
    index().on(table.userId),
  ],
);

/** Who was removed from a room, and so needs an invite even if it is public. */
export const removals = pgTable("removals", { chatRoomId, userId: existingUserId() }, (table) => [
  primaryKey({ columns: [table.chatRoomId, table.userId] }),
]);

export const invites = pgTable(
  "invites",
  {
    chatRoomId,
    userId: existingUserId(),
    inviterUserId: existingUserId(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [primaryKey({ columns: [table.chatRoomId, table.userId] }), index().on(table.userId)],
);

/** What never changes about an upload. */
export type AttachedFile = Omit<Attachment, "messageId" | "url" | "thumbnailUrl">;

/** The names in `attachments`, without the JSON around them. A generated column cannot use a subquery. */
const fileNames = sql.raw(String.raw`case when attachments <> '[]' then replace(
  regexp_replace(jsonb_path_query_array(attachments, '$[*].name')::text, '^\["|", "|"\]$', chr(1), 'g'), '\"', '"'
) end`);

/** A query must repeat this to use the index on `reactions`. */
export const hasReactions = sql`reactions <> '[]'`;

export const messages = pgTable(
  "messages",
  {
    id: uuid().primaryKey(),
    chatRoomId,
    // No references to users: messages outlive the accounts that they name.
    senderUserId: uuid().notNull(),
    receiverUserId: uuid(),
    clientId: text().notNull(),
    seq: integer().notNull(),
    version: integer().notNull(),
    content: text().notNull(),
    /** A copy from `attachments`, so that one row is the whole message and history needs no join. */
    attachments: jsonb().$type<AttachedFile[]>().notNull(),
    /** No reference: a message goes only with its room, and one would be checked for each row that goes. */
    replyToId: uuid(),
    reactions: jsonb().$type<Reaction[]>().notNull().default([]),
    createdAt: isoTime().notNull(),
    editedAt: isoTime(),
    deletedAt: isoTime(),
    searchText: searchColumn(sql`content`, fileNames),
  },
  (table) => [
    uniqueIndex().on(table.chatRoomId, table.seq),
    uniqueIndex().on(table.chatRoomId, table.senderUserId, table.clientId),
    index().on(table.chatRoomId, table.version),
    index().on(table.chatRoomId, table.createdAt),
    searchIndex(table.searchText, "messages_content_index"),
    // Finds the reactions of an account that is being deleted.
    index("messages_reactions_index").using("gin", table.reactions.op("jsonb_path_ops")).where(hasReactions),
  ],
);

const { searchText: _, ...withoutSearchText } = getTableColumns(messages);

/** What to select, so that a page of history does not carry its text twice. */
export const messageColumns = withoutSearchText;

/** A row with no room is unsent while `keepUntil` lies ahead, and otherwise waits to be removed. */
export const attachments = pgTable(
  "attachments",
  {
    id: uuid().primaryKey(),
    uploaderUserId: uuid().notNull(),
    chatRoomId: uuid().references(() => chatRooms.id, { onDelete: "set null" }),
    keepUntil: isoTime(),
    type: text().$type<AttachmentType>().notNull(),
    name: text().notNull(),
    mimeType: text().notNull(),
    size: integer().notNull(),
    width: integer(),
    height: integer(),
  },
  (table) => [index().on(table.chatRoomId), index().on(table.uploaderUserId)],
);

export type RoomRow = typeof chatRooms.$inferSelect;
export type MessageRow = Omit<typeof messages.$inferSelect, "searchText">;
export type AttachmentRow = typeof attachments.$inferSelect;
