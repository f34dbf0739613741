import { ApiError } from "../api-error.ts";
import { onWindowEvent } from "../browser.ts";
import { createObservable, type Observable, type Unsubscribe } from "../observable.ts";
import { hasSameItems } from "./loadable.ts";
import { createOutboxStore, type OutboxFormat } from "./outbox-store.ts";
import type { Scheduler, Task } from "./scheduler.ts";

type Queued = {
  /** Entries are sent in this order, which holds even if the clock is set back. */
  position: number;
  /** Why the server refused it for good. `null` while it is pending. */
  failure: unknown;
};

/** What the server has not acknowledged yet. It is shared by a user's tabs, so an entry may be sent twice. */
export type Outbox<Entry extends Queued> = {
  entries: Observable<Entry[]>;
  /** Saves an entry at the end of the line, as pending. One with the same id is replaced. */
  enqueue(fields: Omit<Entry, keyof Queued>): Entry;
  /** Reads the storage again, since another tab may have changed it. */
  reload(): Entry[];
  find(id: string): Entry | undefined;
  discard(id: string): void;
  /** Sends what is pending without further waiting, also what a tab that is closed has left. */
  sendAll(): void;
  start(): Unsubscribe;
};

type Options<Entry extends Queued> = OutboxFormat<Entry> & {
  scheduler: Scheduler;
  /** The entries of one lane go out one at a time, in order. */
  laneOf(entry: Entry): string;
  canSend(): boolean;
  send(entry: Entry): Promise<unknown>;
  toFailure(error: ApiError): Entry["failure"];
};

// An entry that the server keeps failing on must not hold up its lane for ever.
const triesAfterServerError = 5;

export function createOutbox<Entry extends Queued>(options: Options<Entry>): Outbox<Entry> {
  const { scheduler, idOf, laneOf, canSend, send, toFailure } = options;
  const store = createOutboxStore(options);
  const entries = createObservable<Entry[]>([]);
  const senders = new Map<string, Task>();
  const serverErrors = new WeakMap<Entry, number>();

  function reload(): Entry[] {
    const stored = store.list();
    if (!hasSameItems(entries.get(), stored)) entries.set(stored);
    return stored;
  }

  function senderFor(entry: Entry): Task {
    const lane = laneOf(entry);
    const sender = senders.get(lane) ?? scheduler.createTask(() => drain(lane));
    senders.set(lane, sender);
    return sender;
  }

  async function drain(lane: string): Promise<void> {
    while (canSend()) {
      const entry = reload().find((entry) => laneOf(entry) === lane && entry.failure === null);
      if (!entry) return;
      await deliver(entry);
    }
  }

  async function deliver(entry: Entry): Promise<void> {
    try {
      await send(entry);
      discard(idOf(entry));
    } catch (error) {
      if (!(error instanceof ApiError) || deservesRetry(entry, error)) throw error;
      // Unless it was discarded meanwhile, or another tab has put it back in line.
      if (find(idOf(entry))?.position === entry.position) store.save({ ...entry, failure: toFailure(error) });
      reload();
    }
  }

  function deservesRetry(entry: Entry, error: ApiError): boolean {
    // After an ended session, the entry waits for its author to sign in again.
    if (error.code !== "INTERNAL") return error.isTemporary || error.code === "UNAUTHORIZED";
    const tries = (serverErrors.get(entry) ?? 0) + 1;
    serverErrors.set(entry, tries);
    return tries < triesAfterServerError;
  }

  function find(id: string): Entry | undefined {
    return reload().find((entry) => idOf(entry) === id);
  }

  function discard(id: string): void {
    store.remove(id);
    reload();
  }

  return {
    entries,
    reload,
    find,
    discard,
    enqueue(fields) {
      const position = Math.max(Date.now(), (reload().at(-1)?.position ?? 0) + 1);
      // These are the two members that `fields` lacks.
      const entry = { ...fields, position, failure: null } as Entry;
      store.save(entry);
      reload();
      senderFor(entry).request();
      return entry;
    },
    sendAll() {
      for (const sender of new Set(reload().map(senderFor))) sender.runNow();
    },
    start() {
      reload();
      return onWindowEvent("storage", reload);
    },
  };
}
