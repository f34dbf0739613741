import { type Attachment, type Message, NewMessage } from "@repo/models";
import { ApiError } from "../api-error.ts";
import { onWindowEvent } from "../browser.ts";
import { createObservable, type Observable, type Unsubscribe } from "../observable.ts";
import { checkOutgoing } from "../parse.ts";
import type { Context } from "./context.ts";
import { hasSameItems } from "./loadable.ts";
import { createOutboxStore, type OutboxEntry, type OutboxStorage } from "./outbox-store.ts";
import type { Task } from "./scheduler.ts";
import { watchSocketOwner } from "./socket-owner.ts";

export type Draft = { chatRoomId: string; content: string; attachments?: Attachment[] };

/** Messages that the server has not acknowledged yet. Each room's go out one at a time, in order. */
export type Outbox = {
  entries: Observable<OutboxEntry[]>;
  /** Returns once the message is saved. Throws `VALIDATION_FAILED` if the server would refuse it. */
  send(draft: Draft): OutboxEntry;
  /** Puts a failed entry at the end of the line. */
  retry(clientId: string): void;
  discard(clientId: string): void;
};

type Options = {
  storage: OutboxStorage | undefined;
  onStored(message: Message): void;
  onUserChanged(): void;
};

type Controls = { start(): Unsubscribe; confirm(messages: Message[]): void };

// A message that the server keeps failing on must not hold up its room for ever.
const triesAfterServerError = 5;

export function createOutbox(
  context: Context,
  { storage, onStored, onUserChanged }: Options,
): Outbox & Controls {
  const { socket, userId, scheduler } = context;
  const store = createOutboxStore(userId, storage);
  const entries = createObservable<OutboxEntry[]>([]);
  const senders = new Map<string, Task>();
  const serverErrors = new WeakMap<OutboxEntry, number>();
  const owner = watchSocketOwner(context, { onMe: sendAll, onSomeoneElse: onUserChanged });

  /** Reads the storage again, since another tab may have changed it. */
  function reload(): OutboxEntry[] {
    const stored = store.list();
    if (!hasSameItems(entries.get(), stored)) entries.set(stored);
    return stored;
  }

  function senderFor(chatRoomId: string): Task {
    const sender = senders.get(chatRoomId) ?? scheduler.createTask(() => drain(chatRoomId));
    senders.set(chatRoomId, sender);
    return sender;
  }

  function sendAll(): void {
    for (const entry of reload()) senderFor(entry.chatRoomId).runNow();
  }

  async function drain(chatRoomId: string): Promise<void> {
    while (owner.isMe()) {
      const entry = reload().find((entry) => entry.chatRoomId === chatRoomId && entry.failure === null);
      if (!entry) return;
      await deliver(entry);
    }
  }

  async function deliver(entry: OutboxEntry): Promise<void> {
    const { chatRoomId, clientId, content, attachmentIds } = entry;
    try {
      onStored(await socket.emit("message.create", { chatRoomId, clientId, content, attachmentIds }));
      discard(clientId);
    } catch (error) {
      if (!(error instanceof ApiError) || deservesRetry(entry, error)) throw error;
      // Unless it was discarded meanwhile.
      if (find(clientId)) store.save({ ...entry, failure: error.message });
      reload();
    }
  }

  function deservesRetry(entry: OutboxEntry, error: ApiError): boolean {
    // After an ended session, the entry waits for its author to sign in again.
    if (error.code !== "INTERNAL") return error.isTemporary || error.code === "UNAUTHORIZED";
    const tries = (serverErrors.get(entry) ?? 0) + 1;
    serverErrors.set(entry, tries);
    return tries < triesAfterServerError;
  }

  function find(clientId: string): OutboxEntry | undefined {
    return reload().find((entry) => entry.clientId === clientId);
  }

  function enqueue(fields: Omit<OutboxEntry, "position" | "failure">): OutboxEntry {
    const position = Math.max(Date.now(), (reload().at(-1)?.position ?? 0) + 1);
    const entry = { ...fields, position, failure: null };
    store.save(entry);
    reload();
    senderFor(entry.chatRoomId).request();
    return entry;
  }

  function discard(clientId: string): void {
    store.remove(clientId);
    reload();
  }

  return {
    entries,
    discard,
    send({ chatRoomId, content, attachments = [] }) {
      const attachmentIds = attachments.map((attachment) => attachment.id);
      const message = { chatRoomId, clientId: newClientId(), content, attachmentIds };
      checkOutgoing("message.create", NewMessage, message);
      return enqueue({ format: 1, ...message, attachments, createdAt: new Date().toISOString() });
    },
    retry(clientId) {
      const entry = find(clientId);
      if (entry && entry.failure !== null) enqueue(entry);
    },
    confirm(messages) {
      for (const { senderUserId, clientId } of messages) {
        if (senderUserId === userId && entries.get().some((entry) => entry.clientId === clientId))
          discard(clientId);
      }
    },
    start() {
      reload();
      const subscriptions = [owner.start(), onWindowEvent("storage", reload)];
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}

// Not `randomUUID`, which pages served over plain HTTP do not have.
function newClientId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
