import { Attachment, ErrorWording, type Message, NewMessage } from "@repo/models";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import type { Observable, Unsubscribe } from "../observable.ts";
import { checkOutgoing } from "../parse.ts";
import { createOutbox } from "../sync/outbox.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import { randomId } from "../sync/random-id.ts";
import type { Context } from "./context.ts";
import { watchSocketOwner } from "./socket-owner.ts";
import { type ChatUploads, FailedFile, FileError, NamedUpload, type UploadControls } from "./uploads.ts";

// Stored entries outlive releases. To change their shape, add a format and go on reading this one.
const OutboxEntry = z.object({
  /** 2 added `replyToId`, and 3 `uploads`. */
  format: z.int().min(1).max(3),
  clientId: z.string(),
  chatRoomId: z.string(),
  content: z.string(),
  attachmentIds: z.array(z.string()),
  /** Only for showing, so that a change to `Attachment` cannot cost a message. */
  attachments: z.array(Attachment).catch([]),
  /** The files that it waits for. They follow its `attachments`. */
  uploads: z.array(NamedUpload).default([]),
  replyToId: z.string().nullable().default(null),
  createdAt: z.string(),
  position: z.number(),
  /** Why the server refused it for good. `null` while it is pending. */
  failure: z.string().nullable(),
  // These two only put `failure` in other words. A release that lacks them drops them, so they need no format.
  /** `failure` in each language, or with a `failedFile`, that file's refusal. */
  translations: z.record(z.string(), ErrorWording).optional().catch(undefined),
  failedFile: FailedFile.optional().catch(undefined),
});
export type OutboxEntry = z.infer<typeof OutboxEntry>;

export type Draft = {
  chatRoomId: string;
  content: string;
  /** Files that are on the server already. */
  attachments?: Attachment[];
  /** Files from `chat.uploads.add`. The message waits for them, and its room's later ones wait behind it. */
  uploads?: NamedUpload[];
  replyToId?: string | null;
};

/** Messages that the server has not acknowledged yet. Each room's go out one at a time, in order. */
export type Outbox = {
  entries: Observable<OutboxEntry[]>;
  /** Returns once the message is saved. Throws `VALIDATION_FAILED` if the server would refuse it. */
  send(draft: Draft): OutboxEntry;
  /** Puts a failed entry at the end of the line. */
  retry(clientId: string): void;
  discard(clientId: string): void;
  /** False while some entry would be lost with this tab, because the storage is full or missing. */
  isKept(): boolean;
};

type Options = {
  storage: OutboxStorage | undefined;
  uploads: ChatUploads & UploadControls;
  onStored(message: Message): void;
  onUserChanged(): void;
};

type Controls = { start(): Unsubscribe; confirm(messages: Message[]): void };

export function createMessageOutbox(
  context: Context,
  { storage, uploads, onStored, onUserChanged }: Options,
): Outbox & Controls {
  const { socket, userId, scheduler } = context;
  const { entries, enqueue, reload, find, discard, isKept, sendAll, start } = createOutbox<OutboxEntry>({
    scheduler,
    storage,
    prefix: `chat-outbox:${userId}:`,
    schema: OutboxEntry,
    idOf: (entry) => entry.clientId,
    laneOf: (entry) => entry.chatRoomId,
    canSend: () => owner.isMe(),
    send: (entry) => (entry.uploads.length > 0 ? sendWithUploads(entry) : emit(entry, [])),
    toRefused: (error) => ({
      failure: error.message,
      translations: error.translations,
      failedFile: error instanceof FileError ? error.file : undefined,
    }),
  });
  const owner = watchSocketOwner(context, { trySending: sendAll, onSomeoneElse: onUserChanged });
  const uploadedAgain = new Set<string>();
  let uploadIds: string[] = [];

  function emit(entry: OutboxEntry, uploadedIds: string[]): Promise<void> {
    const { chatRoomId, clientId, content, replyToId } = entry;
    const attachmentIds = [...entry.attachmentIds, ...uploadedIds];
    return socket
      .emit("message.create", { chatRoomId, clientId, content, attachmentIds, replyToId })
      .then(onStored);
  }

  async function sendWithUploads(entry: OutboxEntry): Promise<void> {
    const uploadedIds = await uploads.toAttachmentIds(entry.uploads);
    if (!owner.isMe()) throw new ApiError("NETWORK", "The connection changed during the upload.");
    try {
      if (find(entry.clientId)) await emit(entry, uploadedIds);
    } catch (error) {
      // The server removes an upload that is not sent for a day, but the device still has the file.
      const hasExpired = error instanceof ApiError && error.fields?.attachmentIds;
      if (!hasExpired || uploadedAgain.has(entry.clientId)) throw error;
      uploadedAgain.add(entry.clientId);
      for (const { id } of entry.uploads) uploads.retry(id);
      await sendWithUploads(entry);
    }
  }

  const listUploadIds = (): string[] => entries.get().flatMap((entry) => entry.uploads.map(({ id }) => id));

  /** A message's files go when it does, whichever tab has sent or discarded it. */
  function discardUsedUploads(): void {
    const before = uploadIds;
    uploadIds = listUploadIds();
    for (const id of before) if (!uploadIds.includes(id)) uploads.discard(id);
  }

  // A tab of an older release sends the formats that it knows, and leaves the others. It must neither send a
  // message without its reply or its files, nor send what waits behind one.
  function addToLine(entry: Omit<OutboxEntry, "format" | "position" | "failure">): OutboxEntry {
    reload();
    const own = entry.uploads.length > 0 ? 3 : entry.replyToId ? 2 : 1;
    const ahead = entries
      .get()
      .filter(({ chatRoomId, failure }) => chatRoomId === entry.chatRoomId && failure === null);
    return enqueue({ ...entry, format: Math.max(own, ...ahead.map(({ format }) => format)) });
  }

  return {
    entries,
    discard,
    isKept: () => isKept() && (listUploadIds().length === 0 || uploads.isKept()),
    send({ chatRoomId, content, attachments = [], uploads: files = [], replyToId = null }) {
      const attachmentIds = attachments.map((attachment) => attachment.id);
      const clientId = randomId().replaceAll("-", "");
      const message = { chatRoomId, clientId, content, attachmentIds, replyToId };
      checkOutgoing("message.create", NewMessage, {
        ...message,
        attachmentIds: [...attachmentIds, ...files.map(({ id }) => id)],
      });
      const named = files.map(({ id, name }) => ({ id, name }));
      return addToLine({ ...message, attachments, uploads: named, createdAt: new Date().toISOString() });
    },
    retry(clientId) {
      const entry = find(clientId);
      if (!entry || entry.failure === null) return;
      for (const { id } of entry.uploads) if (uploads.find(id)?.failure) uploads.retry(id);
      addToLine({ ...entry, translations: undefined, failedFile: undefined });
    },
    confirm(messages) {
      for (const { senderUserId, clientId } of messages) {
        if (senderUserId === userId && entries.get().some((entry) => entry.clientId === clientId))
          discard(clientId);
      }
    },
    start() {
      discardUsedUploads();
      const subscriptions = [entries.subscribe(discardUsedUploads), start(), owner.start()];
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}
