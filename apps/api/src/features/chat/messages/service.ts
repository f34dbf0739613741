import { chatRates, type Message, type MessageChanges, type NewMessage, type Page } from "@repo/models";
import type { Transaction } from "../../../db/database.ts";
import { AppError, invalidField } from "../../../platform/app-error.ts";
import type { Platform } from "../../../platform.ts";
import { type LockedRoom, lockAsMember, requireMember } from "../access.ts";
import { moveAttachments } from "../attachments/repository.ts";
import type { AttachmentsService } from "../attachments/service.ts";
import { updateRoom } from "../rooms/repository.ts";
import type { MessageRow } from "../tables.ts";
import {
  findMessage,
  type HistoryQuery,
  listChangedSince,
  listHistory,
  updateMessage,
} from "./repository.ts";
import { type MessageSearch, searchMessages } from "./search.ts";
import { createSendQueue } from "./send-queue.ts";
import { toMessage } from "./to-message.ts";

export type MessagesService = {
  list(userId: string, chatRoomId: string, query: HistoryQuery): Promise<Page<Message>>;
  listChanges(userId: string, chatRoomId: string, since: number, limit: number): Promise<MessageChanges>;
  search(userId: string, query: MessageSearch): Promise<Page<Message>>;
  send(userId: string, message: NewMessage): Promise<Message>;
  edit(userId: string, id: string, content: string): Promise<Message>;
  delete(userId: string, id: string): Promise<Message>;
};

export function createMessagesService(platform: Platform, attachments: AttachmentsService): MessagesService {
  const { config, db, broadcast, createLimit } = platform;
  const enqueue = createSendQueue(platform);
  const limitSends = createLimit("messages", chatRates.sendsPerUser);
  const toMessages = (rows: MessageRow[]): Message[] => rows.map((row) => toMessage(config, row));

  async function readMessage(tx: Transaction, id: string): Promise<MessageRow> {
    const message = await findMessage(tx, id);
    if (!message) throw new AppError("NOT_FOUND", "There is no such message.");
    return message;
  }

  async function lockAsSender(
    tx: Transaction,
    id: string,
    userId: string,
  ): Promise<[LockedRoom, MessageRow]> {
    const { chatRoomId, senderUserId } = await readMessage(tx, id);
    const room = await lockAsMember(tx, chatRoomId, userId);
    if (senderUserId !== userId) throw new AppError("FORBIDDEN", "You can change only your own messages.");
    // Read again, since it may have changed during the wait for the lock.
    return [room, await readMessage(tx, id)];
  }

  async function change(
    tx: Transaction,
    room: LockedRoom,
    id: string,
    changes: Partial<MessageRow>,
  ): Promise<Message> {
    const version = room.version + 1;
    await updateRoom(tx, room.id, { version });
    const message = toMessage(config, await updateMessage(tx, id, { ...changes, version }));
    tx.afterCommit(() =>
      broadcast.toUsers(room.memberIds).emit("message.updated", { chatRoomId: room.id, messages: [message] }),
    );
    return message;
  }

  return {
    list: (userId, chatRoomId, query) =>
      db.snapshot(async (snapshot) => {
        await requireMember(snapshot, chatRoomId, userId);
        const page = await listHistory(snapshot, chatRoomId, query);
        return { ...page, items: toMessages(page.items) };
      }),

    listChanges: (userId, chatRoomId, since, limit) =>
      db.snapshot(async (snapshot) => {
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
        return change(tx, room, id, { content, editedAt: new Date().toISOString() });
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
        return change(tx, room, id, { content: "", attachments: [], deletedAt: new Date().toISOString() });
      }),
  };
}
