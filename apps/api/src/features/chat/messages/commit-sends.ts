import { randomUUID } from "node:crypto";
import type { Message, NewMessage } from "@repo/models";
import { AppError, type Database, invalidField, type Platform, type Transaction } from "#kit";
import { outsiderError } from "../access.ts";
import { lockUnsentAttachments, moveAttachments } from "../attachments/repository.ts";
import type { AttachedFile, AttachmentRow, MessageRow } from "../tables.ts";
import {
  appendMessages,
  type BatchRoom,
  findBatchRooms,
  findStoredSends,
  lockFreeRooms,
} from "./batch-repository.ts";
import { findMessages } from "./repository.ts";
import { toMessage } from "./to-message.ts";
import type { Outcome } from "./write-queue.ts";

export type Send = NewMessage & { senderUserId: string };

const keyOf = (send: Send | MessageRow): string => `${send.chatRoomId}${send.senderUserId}${send.clientId}`;

const byId = <Row extends { id: string }>(rows: Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.id, row]));

/** What decides a batch. `stored` holds the sends that are repeats, and the other maps go by id. */
type Found = {
  lockedIds: Set<string>;
  rooms: Map<string, BatchRoom>;
  stored: Map<string, MessageRow>;
  unsent: Map<string, AttachmentRow>;
  quoted: Map<string, MessageRow>;
};

/** Stores a batch of sends: lock the rooms, skip repeats, check membership, number, insert, and then tell. */
export function commitSends(platform: Platform, db: Database, sends: Send[]): Promise<Outcome<Message>[]> {
  return db.readThenWrite(
    (tx) => lockAndRead(tx, sends),
    (tx, found) => store(platform, tx, sends, found),
  );
}

async function lockAndRead(tx: Transaction, sends: Send[]): Promise<Found> {
  const roomIds = [...new Set(sends.map((send) => send.chatRoomId))];
  const attachmentIds = sends.flatMap((send) => send.attachmentIds ?? []);
  const quotedIds = sends.flatMap((send) => send.replyToId ?? []);

  const [lockedIds, [rooms, stored]] = await tx.lockThenRead(
    () => lockFreeRooms(tx, roomIds),
    () => Promise.all([findBatchRooms(tx, roomIds), findStoredSends(tx, sends)]),
  );
  return {
    lockedIds,
    rooms: byId(rooms),
    stored: new Map(stored.map((row) => [keyOf(row), row])),
    unsent: byId(attachmentIds.length > 0 ? await lockUnsentAttachments(tx, attachmentIds) : []),
    quoted: byId(quotedIds.length > 0 ? await findMessages(tx, quotedIds) : []),
  };
}

async function store(
  { config, broadcast }: Platform,
  tx: Transaction,
  sends: Send[],
  { lockedIds, rooms, stored, unsent, quoted }: Found,
): Promise<Outcome<Message>[]> {
  const created: MessageRow[] = [];
  const createdAt = new Date().toISOString();

  function accept(send: Send): Outcome<Message> {
    const { chatRoomId, senderUserId, clientId, content, replyToId = null } = send;
    const room = rooms.get(chatRoomId);
    if (room && !lockedIds.has(room.id)) return "busy";

    const repeated = stored.get(keyOf(send));
    if (repeated) return toMessage(config, repeated);

    if (!room?.memberIds.includes(senderUserId)) return outsiderError(room);
    const receiverUserId = room.kind === "direct" ? room.memberIds.find((id) => id !== senderUserId) : null;
    if (receiverUserId === undefined)
      return new AppError("FORBIDDEN", "The other person deleted their account.");

    if (replyToId && quoted.get(replyToId)?.chatRoomId !== chatRoomId)
      return invalidField("replyToId", "Reply only to a message of this room");

    const attachments = takeAttachments(unsent, send);
    if (!attachments)
      return invalidField("attachmentIds", "Attach only your own uploads, each to one message");

    const row: MessageRow = {
      id: randomUUID(),
      chatRoomId,
      senderUserId,
      receiverUserId,
      clientId,
      seq: ++room.lastSeq,
      version: ++room.version,
      content,
      attachments,
      replyToId,
      reactions: [],
      createdAt,
      editedAt: null,
      deletedAt: null,
    };
    created.push(row);
    stored.set(keyOf(send), row);
    return toMessage(config, row);
  }

  const outcomes = sends.map(accept);
  if (created.length > 0) tx.withCommit(() => appendMessages(tx, created));

  for (const [chatRoomId, rows] of Map.groupBy(created, (row) => row.chatRoomId)) {
    const attachedIds = rows.flatMap((row) => row.attachments.map((file) => file.id));
    if (attachedIds.length > 0) await moveAttachments(tx, attachedIds, chatRoomId);

    const members = broadcast.toUsers(rooms.get(chatRoomId)?.memberIds ?? []);
    const messages = rows.map((row) => toMessage(config, row));
    tx.afterCommit(() => members.emit("message.created", { chatRoomId, messages }));
  }
  return outcomes;
}

/** Takes all of a send's attachments out of `unsent`, or none. */
function takeAttachments(unsent: Map<string, AttachmentRow>, send: Send): AttachedFile[] | undefined {
  const ids = [...new Set(send.attachmentIds)];
  const rows = ids
    .flatMap((id) => unsent.get(id) ?? [])
    .filter((row) => row.uploaderUserId === send.senderUserId);
  if (rows.length < ids.length) return undefined;

  for (const id of ids) unsent.delete(id);
  return rows.map(({ uploaderUserId, chatRoomId, keepUntil, ...file }) => file);
}
