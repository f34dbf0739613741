import { ApiError } from "../api-error.ts";
import { onWindowEvent } from "../browser.ts";
import { createComputed, createEmitter, type Observable, type Unsubscribe } from "../observable.ts";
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
  /** Changes an entry in its place, unless it was discarded meanwhile, or another tab has put it back in line. */
  amend(entry: Entry, changes: Partial<Entry>): void;
  /** Reads the storage again, since another tab may have changed it. */
  reload(): void;
  /** As it is stored now. */
  find(id: string): Entry | undefined;
  discard(id: string): void;
  /** Tells at once which entries came, changed or went, without making the list. */
  onChange(listener: (ids: string[]) => void): Unsubscribe;
  /** Whether every entry would outlive this tab. */
  isKept(): boolean;
  /** Sends what is pending without further waiting, also what a tab that is closed has left. */
  sendAll(): void;
  /** Lets the other lanes look again, for when this entry may be passed by now. */
  sendOthers(entry: Entry): void;
  start(): Unsubscribe;
};

export type Sender<Entry> = {
  /** Rejects unless the entry is stored. */
  send(entry: Entry): Promise<unknown>;
  /**
   * Sends as many as it likes from the start of the line, and resolves to their refusals: `undefined` for one that is
   * stored. If it takes none, the first goes by `send`.
   */
  sendSeveral?(line: Iterable<Entry>): Promise<Map<Entry, ApiError | undefined>>;
};

type Options<Entry extends Queued> = OutboxFormat<Entry> &
  Sender<Entry> & {
    scheduler: Scheduler;
    /** The entries of one lane go out in order. */
    laneOf(entry: Entry): string;
    /** Whether later entries of other lanes may go while this one heads its own. Default: always. */
    mayBePassed?(entry: Entry): boolean;
    canSend(): boolean;
    /** What a refused entry keeps of the error. */
    toRefused(error: ApiError): Partial<Entry>;
    onStored?(entry: Entry): void;
  };

// An entry that the server keeps failing on must not hold up its lane for ever.
const triesAfterServerError = 5;

export function createOutbox<Entry extends Queued>(options: Options<Entry>): Outbox<Entry> {
  const { scheduler, prefix, idOf, laneOf, mayBePassed = () => true, canSend, toRefused } = options;
  const { send, sendSeveral, onStored } = options;
  const changed = createEmitter<[ids: string[]]>();
  const entries = createComputed(() => [...store.inOrder()]);
  const store = createOutboxStore(options, (ids) => {
    entries.invalidate();
    changed.emit(ids);
  });
  const senders = new Map<string, Task>();
  const serverErrors = new WeakMap<Entry, number>();

  function senderOf(lane: string): Task {
    const sender = senders.get(lane) ?? scheduler.createTask(() => drain(lane));
    senders.set(lane, sender);
    return sender;
  }

  function pendingLanes(): Set<string> {
    return new Set(entries.get().flatMap((entry) => (entry.failure === null ? laneOf(entry) : [])));
  }

  /** The entries of this lane, up to and with the first of another lane that they have to wait for. */
  function* lineOf(lane: string): Generator<Entry, undefined> {
    const passed = new Set<string>();
    for (const entry of store.inOrder()) {
      if (entry.failure !== null || passed.has(laneOf(entry))) continue;
      if (laneOf(entry) === lane) yield entry;
      else if (mayBePassed(entry)) passed.add(laneOf(entry));
      else return void (yield entry);
    }
  }

  /** Those that may go now, and that no other tab has changed. */
  function* readyIn(lane: string): Generator<Entry> {
    for (const entry of lineOf(lane)) {
      if (laneOf(entry) !== lane || find(idOf(entry)) !== entry) return;
      yield entry;
    }
  }

  async function drain(lane: string): Promise<void> {
    while (canSend()) {
      store.reload();
      const [entry] = lineOf(lane);
      if (!entry) return;
      // That lane hands the turn back in the same way.
      if (laneOf(entry) !== lane) return senderOf(laneOf(entry)).request();
      const refusals = sendSeveral && (await sendSeveral(readyIn(lane)));
      for (const [sent, refusal] of refusals ?? []) settle(sent, refusal);
      if (!refusals?.size && canSend() && find(idOf(entry)) === entry) await deliver(entry);
    }
  }

  async function deliver(entry: Entry): Promise<void> {
    try {
      await send(entry);
      settle(entry, undefined);
    } catch (error) {
      if (!(error instanceof ApiError) || deservesRetry(entry, error)) throw error;
      settle(entry, error);
    }
  }

  function settle(entry: Entry, refusal: ApiError | undefined): void {
    if (refusal) amend(entry, toRefused(refusal));
    else {
      store.remove(idOf(entry));
      onStored?.(entry);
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
    store.reloadOne(id);
    return store.get(id);
  }

  function amend(entry: Entry, changes: Partial<Entry>): void {
    const held = find(idOf(entry));
    if (held?.position === entry.position) store.save({ ...held, ...changes });
  }

  return {
    entries,
    find,
    amend,
    reload: store.reload,
    discard: store.remove,
    onChange: changed.on,
    isKept: store.isKept,
    enqueue(fields) {
      store.reload();
      const position = Math.max(Date.now(), store.lastPosition() + 1);
      // These are the two members that `fields` lacks.
      const entry = { ...fields, position, failure: null } as Entry;
      store.save(entry);
      senderOf(laneOf(entry)).request();
      return entry;
    },
    sendAll() {
      store.reloadAll();
      for (const lane of pendingLanes()) senderOf(lane).runNow();
    },
    sendOthers(entry) {
      for (const lane of pendingLanes()) if (lane !== laneOf(entry)) senderOf(lane).request();
    },
    start() {
      store.reloadAll();
      return onWindowEvent("storage", ({ key }) => {
        if (!key) store.reloadAll();
        else if (key.startsWith(prefix)) store.reloadOne(key.slice(prefix.length));
      });
    },
  };
}
