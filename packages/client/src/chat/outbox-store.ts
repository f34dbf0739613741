import { Attachment } from "@repo/models";
import { z } from "zod";
import { parseJson } from "../parse.ts";

/** The part of `localStorage` that the outbox uses. */
export type OutboxStorage = {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
};

// Stored entries outlive releases. To change their shape, add a format and go on reading this one.
const OutboxEntry = z.object({
  format: z.literal(1),
  clientId: z.string(),
  chatRoomId: z.string(),
  content: z.string(),
  attachmentIds: z.array(z.string()),
  /** Only for showing, so that a change to `Attachment` cannot cost a message. */
  attachments: z.array(Attachment).catch([]),
  createdAt: z.string(),
  /** Entries are sent in this order, which holds even if the clock is set back. */
  position: z.number(),
  /** Why the server refused it for good. `null` while it is pending. */
  failure: z.string().nullable(),
});
export type OutboxEntry = z.infer<typeof OutboxEntry>;

type OutboxStore = {
  /** In order of sending, other tabs' entries included. */
  list(): OutboxEntry[];
  save(entry: OutboxEntry): void;
  remove(clientId: string): void;
};

/** Each entry has a key of its own: with one key for all, two tabs would overwrite each other's lists. */
export function createOutboxStore(userId: string, storage: OutboxStorage | undefined): OutboxStore {
  const prefix = `chat-outbox:${userId}:`;
  const inMemory = new Map<string, OutboxEntry>();
  // By stored text, so that an entry keeps its object until it changes.
  let parsed = new Map<string, OutboxEntry | undefined>();

  // What cannot be read stays where it is: a newer release in another tab may have written it.
  function readStored(): OutboxEntry[] {
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index));
    const texts = keys.flatMap((key) => (key?.startsWith(prefix) && storage?.getItem(key)) || []);
    parsed = new Map(
      texts.map((text) => [text, parsed.get(text) ?? OutboxEntry.safeParse(parseJson(text)).data]),
    );
    return [...parsed.values()].filter((entry) => entry !== undefined);
  }

  function tryToStore(entry: OutboxEntry): boolean {
    try {
      storage?.setItem(prefix + entry.clientId, JSON.stringify(entry));
      return storage !== undefined;
    } catch {
      // The storage is full. The message is still sent, but would not survive a reload.
      return false;
    }
  }

  return {
    list() {
      const stored = readStored().filter((entry) => !inMemory.has(entry.clientId));
      return [...stored, ...inMemory.values()].sort(
        (a, b) => a.position - b.position || a.clientId.localeCompare(b.clientId),
      );
    },
    save(entry) {
      if (tryToStore(entry)) inMemory.delete(entry.clientId);
      else inMemory.set(entry.clientId, entry);
    },
    remove(clientId) {
      inMemory.delete(clientId);
      storage?.removeItem(prefix + clientId);
    },
  };
}
