import { chatRates, type Message, type MessageChanges, type NewMessage, type Page } from "@repo/models";
import { AppError, invalidField, msg, type Platform, type Queries, type Transaction } from "#kit";
import { type LockedRoom, requireMember } from "../access.ts";
import { moveAttachments } from "../attachments/repository.ts";
import type { AttachmentsService } from "../attachments/service.ts";
import { chatRooms, type MessageRow, messages } from "../tables.ts";
import { changeMessage, lockMessage } from "./changes.ts";
import { findMessages, type HistoryQuery, listChangedSince, listHistory } from "./repository.ts";
import { type MessageSearch, type SearchPage, searchMessages } from "./search.ts";
import { createSendQueue } from "./send-queue.ts";
import { toMessage } from "./to-message.ts";

export type MessagesService = {
  list(userId: string, chatRoomId: string, query: HistoryQuery): Promise<Page<Message>>;
  listById(userId: string, chatRoomId: string, ids: string[]): Promise<Message[]>;
  listChanges(userId: string, chatRoomId: string, since: number, limit: number): Promise<MessageChanges>;
  search(userId: string, query: MessageSearch): Promise<SearchPage<Message>>;
  send(userId: string, message: NewMessage): Promise<Message>;
  edit(userId: string, id: string, content: string): Promise<Message>;
  delete(userId: string, id: string): Promise<Message>;
};

export function createMessagesService(platform: Platform, attachments: AttachmentsService): MessagesService {
  const { config, db, createLimit } = platform;
  const enqueue = createSendQueue(platform);
  const limitSends = createLimit(msg("messages"), chatRates.sendsPerUser);
  const toMessages = (rows: MessageRow[]): Message[] => rows.map((row) => toMessage(config, row));
  const readTogether = <Result>(work: (snapshot: Queries) => Promise<Result>): Promise<Result> =>
    db.snapshot(work, { holding: [chatRooms, messages] });

  async function lockAsSender(
    tx: Transaction,
    id: string,
    userId: string,
  ): Promise<[LockedRoom, MessageRow]> {
    const [room, message] = await lockMessage(tx, id, userId);
    if (message.senderUserId !== userId)
      throw new AppError("FORBIDDEN", "You can change only your own messages.");
    return [room, message];
  }

  return {
    list: (userId, chatRoomId, query) =>
      readTogether(async (snapshot) => {
        const [, page] = await Promise.all([
          requireMember(snapshot, chatRoomId, userId),
          listHistory(snapshot, chatRoomId, query),
        ]);
        return { ...page, items: toMessages(page.items) };
      }),

    listById: (userId, chatRoomId, ids) =>
      readTogether(async (snapshot) => {
        await requireMember(snapshot, chatRoomId, userId);
        const rows = await findMessages(snapshot, ids);
        return toMessages(rows.filter((row) => row.chatRoomId === chatRoomId));
      }),

    listChanges: (userId, chatRoomId, since, limit) =>
      readTogether(async (snapshot) => {
        const room = await requireMember(snapshot, chatRoomId, userId);
        const rows = await listChangedSince(snapshot, chatRoomId, since, limit);
        // The latest change always has the room's version, so any other last row means that more follow.
        const version = rows.at(-1)?.version ?? room.version;
        return { items: toMessages(rows), version, hasMore: version < room.version };
      }),

    async search(userId, query) {
      if (query.chatRoomId) await requireMember(db, query.chatRoomId, userId);
      const page = await searchMessages(db, userId, query);
      return { ...page, items: toMessages(page.items) };
    },

    async send(userId, message) {
      await limitSends(userId);
      return enqueue({ ...message, senderUserId: userId });
    },

    async edit(userId, id, content) {
      await limitSends(userId);
      return db.transaction(async (tx) => {
        const [room, message] = await lockAsSender(tx, id, userId);
        if (message.deletedAt) throw new AppError("CONFLICT", "This message was deleted.");
        if (content.trim() === "" && message.attachments.length === 0) {
          throw invalidField("content", "Write something, or delete the message");
        }
        return changeMessage(platform, tx, room, id, { content, editedAt: new Date().toISOString() });
      });
    },

    delete: (userId, id) =>
      db.transaction(async (tx) => {
        const [room, message] = await lockAsSender(tx, id, userId);
        if (message.deletedAt) return toMessage(config, message);

        const attachmentIds = message.attachments.map((file) => file.id);
        if (attachmentIds.length > 0) {
          await moveAttachments(tx, attachmentIds, null);
          tx.afterCommit(attachments.removeUnused);
        }
        const emptied = { content: "", attachments: [], reactions: [] };
        return changeMessage(platform, tx, room, id, { ...emptied, deletedAt: new Date().toISOString() });
      }),
  };
}
