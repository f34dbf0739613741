import { Attachment, type Message, NewMessage } from "@repo/models";
import { z } from "zod";
import type { Observable, Unsubscribe } from "../observable.ts";
import { checkOutgoing } from "../parse.ts";
import { createOutbox } from "../sync/outbox.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import { randomId } from "../sync/random-id.ts";
import type { Context } from "./context.ts";
import { watchSocketOwner } from "./socket-owner.ts";

// Stored entries outlive releases. To change their shape, add a format and go on reading this one.
const OutboxEntry = z.object({
  /** 2 added `replyToId`. */
  format: z.literal([1, 2]),
  clientId: z.string(),
  chatRoomId: z.string(),
  content: z.string(),
  attachmentIds: z.array(z.string()),
  /** Only for showing, so that a change to `Attachment` cannot cost a message. */
  attachments: z.array(Attachment).catch([]),
  replyToId: z.string().nullable().default(null),
  createdAt: z.string(),
  position: z.number(),
  /** Why the server refused it for good. `null` while it is pending. */
  failure: z.string().nullable(),
});
export type OutboxEntry = z.infer<typeof OutboxEntry>;

export type Draft = {
  chatRoomId: string;
  content: string;
  attachments?: Attachment[];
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
  onStored(message: Message): void;
  onUserChanged(): void;
};

type Controls = { start(): Unsubscribe; confirm(messages: Message[]): void };

export function createMessageOutbox(
  context: Context,
  { storage, onStored, onUserChanged }: Options,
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
    send: ({ chatRoomId, clientId, content, attachmentIds, replyToId }) =>
      socket
        .emit("message.create", { chatRoomId, clientId, content, attachmentIds, replyToId })
        .then(onStored),
    toFailure: (error) => error.message,
  });
  const owner = watchSocketOwner(context, { trySending: sendAll, onSomeoneElse: onUserChanged });

  // A tab of an older release sends the entries of format 1, and leaves the others. It must neither send a
  // reply as a plain message, nor send what waits behind one.
  function addToLine(entry: Omit<OutboxEntry, "format" | "position" | "failure">): OutboxEntry {
    reload();
    const isBehindReply = entries
      .get()
      .some(
        ({ chatRoomId, format, failure }) =>
          chatRoomId === entry.chatRoomId && format === 2 && failure === null,
      );
    return enqueue({ ...entry, format: entry.replyToId || isBehindReply ? 2 : 1 });
  }

  return {
    entries,
    discard,
    isKept,
    send({ chatRoomId, content, attachments = [], replyToId = null }) {
      const attachmentIds = attachments.map((attachment) => attachment.id);
      const clientId = randomId().replaceAll("-", "");
      const message = { chatRoomId, clientId, content, attachmentIds, replyToId };
      checkOutgoing("message.create", NewMessage, message);
      return addToLine({ ...message, attachments, createdAt: new Date().toISOString() });
    },
    retry(clientId) {
      const entry = find(clientId);
      if (entry && entry.failure !== null) addToLine(entry);
    },
    confirm(messages) {
      for (const { senderUserId, clientId } of messages) {
        if (senderUserId === userId && entries.get().some((entry) => entry.clientId === clientId))
          discard(clientId);
      }
    },
    start() {
      const subscriptions = [start(), owner.start()];
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}
