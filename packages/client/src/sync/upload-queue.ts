import { limits, NewCollectionFile } from "@repo/models";
import { msg, type Worded } from "@repo/models/language";
import { ApiError } from "../api-error.ts";
import { withLock } from "../browser.ts";
import { call } from "../call.ts";
import { createComputed, type Observable } from "../observable.ts";
import type { RequestOptions } from "../rest/api.ts";
import { randomId } from "./random-id.ts";
import type { Scheduler } from "./scheduler.ts";

/** It outlives releases, as the outbox's entries do. */
export type StoredUpload = NewCollectionFile & {
  format: 1;
  userId: string;
  /** The name of its queue. The collections' has none. */
  queue?: string;
  content: Blob;
  /** Why it was refused. `wordingOf` gives its words in the reader's language. */
  failure: ({ code: string } & Pick<Worded, "message" | "translations">) | null;
  /** What its upload resolved to, in a queue that `keepsReceipts`. */
  receipt?: unknown;
};

/** Where files wait for their upload. A user's tabs share it, and so do their queues. */
export type UploadStorage = {
  list(userId: string): Promise<StoredUpload[]>;
  put(upload: StoredUpload): Promise<void>;
  remove(userId: string, id: string): Promise<void>;
};

/** `Target` is what its queue stores beside it. `progress` goes from 0 to 1, where the browser can tell. */
export type QueuedUpload<Target> = StoredUpload & Target & { progress: number; isDone: boolean };

export type UploadQueue<Target> = {
  /** The files that wait or were refused, and the latest that are done. */
  entries: Observable<QueuedUpload<Target>[]>;
  find(id: string): QueuedUpload<Target> | undefined;
  add(target: Target, file: Blob & { name?: string }): NewCollectionFile;
  /** Uploads it again. */
  retry(id: string): void;
  /** Stops its upload and forgets it. A row that names it would wait for ever, so take it out of that too. */
  discard(id: string): void;
  /** Whether all that is still needed would outlive this tab. */
  isKept(): boolean;
  /** Takes in what other tabs have added and finished. */
  reload(): Promise<unknown>;
  sendAll(): void;
};

type Options<Target> = {
  userId: string;
  scheduler: Scheduler;
  storage: UploadStorage | undefined;
  queue?: string;
  /** For when the server chooses the id: a file that is done stays stored, with its receipt, until it is discarded. */
  keepsReceipts?: boolean;
  upload(file: File, queued: QueuedUpload<Target>, options: RequestOptions): Promise<unknown>;
};

const keptWhenDone = 50;

/** Some browsers answer late or never when their storage is in trouble. An upload then goes without it. */
const storageWaitMs = 3000;

const triesAfterServerError = 5;

/** Larger files have a line of their own, so that a video holds up no photo. */
const isLarge = ({ size }: StoredUpload): boolean => size > 10 * 1024 * 1024;

const isWaiting = ({ isDone, failure }: QueuedUpload<unknown>): boolean => !isDone && !failure;

/** Without an id the answer is not the API's, but a proxy's, and the error's own words are for a programmer. */
function toFailure({ code, message, requestId, translations }: ApiError): StoredUpload["failure"] {
  if (requestId) return { code, message, ...(translations && { translations }) };
  const isTooLarge = code === "PAYLOAD_TOO_LARGE";
  return { code, message: msg(isTooLarge ? "This file is too large." : "It could not be uploaded.") };
}

/** Without the storage, a file still goes from this tab. */
function ignore(): undefined {}

/** One user's files on their way to the server. They are retried by themselves, and outlive a reload. */
export function createUploadQueue<Target extends object>(options: Options<Target>): UploadQueue<Target> {
  type Upload = QueuedUpload<Target>;
  type Changes = Partial<Pick<QueuedUpload<object>, "progress" | "isDone" | "failure" | "receipt">>;
  const { userId, scheduler, storage, queue, keepsReceipts } = options;
  const byId = new Map<string, Upload>();
  const inStorage = new Set<string>();
  const serverErrors = new Map<string, number>();
  const running = new Map<string, AbortController>();
  const { invalidate, ...entries } = createComputed(() => [...byId.values()]);
  const lines = [false, true].map((large) => scheduler.createTask(() => drain(large)));
  /** The storage's work goes in order, so that no list is older than a write. */
  let storing: Promise<unknown> = Promise.resolve();

  function inTurn(work: (storage: UploadStorage) => Promise<unknown>): Promise<unknown> {
    if (storage) storing = storing.then(() => work(storage)).catch(ignore);
    return call("The storage", { timeoutMs: storageWaitMs }, () => storing).catch(ignore);
  }

  function show(id: string, changes: Changes): void {
    const upload = byId.get(id);
    if (upload) byId.set(id, { ...upload, ...changes });
    invalidate();
  }

  const isNeeded = ({ isDone }: Upload): boolean => !isDone || Boolean(keepsReceipts);

  function save(id: string): Promise<unknown> {
    return inTurn(async ({ put }) => {
      const upload = byId.get(id);
      if (!upload || !isNeeded(upload)) return;
      const { progress: _, isDone: __, ...stored }: QueuedUpload<object> = upload;
      await put(stored);
      inStorage.add(id);
    });
  }

  function finish(id: string): void {
    show(id, { isDone: true, progress: 1, failure: null });
    const done = [...byId.values()].filter(({ isDone }) => isDone);
    for (const old of done.slice(0, -keptWhenDone)) byId.delete(old.id);
  }

  function drop(id: string): void {
    running.get(id)?.abort();
    byId.delete(id);
    invalidate();
  }

  const unstore = (id: string): unknown =>
    inTurn(({ remove }) => remove(userId, id).then(() => inStorage.delete(id)));

  const reload = (): Promise<unknown> =>
    inTurn(async ({ list }) => {
      // Only `add` stores a file under this queue's name, and it does so with a target.
      const mine = (await list(userId)).filter((one) => one.queue === queue) as (StoredUpload & Target)[];
      const stored = new Map(mine.map((upload) => [upload.id, upload]));
      for (const id of inStorage) {
        if (!stored.has(id) && inStorage.delete(id)) (keepsReceipts ? drop : finish)(id);
      }
      for (const [id, upload] of stored) {
        const held = byId.get(id);
        const isDone = upload.receipt !== undefined;
        const isNews = held ? isDone && !held.isDone : !inStorage.has(id);
        inStorage.add(id);
        if (!isNews) continue;
        byId.set(id, { ...upload, progress: Number(isDone), isDone });
        invalidate();
      }
    });

  async function drain(large: boolean): Promise<void> {
    const findNext = (): Upload | undefined =>
      entries.get().find((one) => isWaiting(one) && isLarge(one) === large);
    await reload();
    for (let next = findNext(); next && scheduler.isStarted(); next = findNext()) {
      const { id } = next;
      await withLock(`upload ${id}`, () => reload().then(() => send(id)));
    }
  }

  async function send(id: string): Promise<void> {
    const upload = byId.get(id);
    if (!upload || !isWaiting(upload)) return;
    const { content, name, type } = upload;
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const receipt = await options.upload(new File([content], name, { type }), upload, {
        signal: controller.signal,
        onProgress: ({ loaded, total }) => show(id, { progress: loaded / total }),
      });
      if (keepsReceipts) return await keepReceipt(id, receipt);
      finish(id);
      await unstore(id);
    } catch (error) {
      if (!controller.signal.aborted) fail(upload, error);
    } finally {
      running.delete(id);
    }
  }

  function fail({ id }: Upload, error: unknown): void {
    if (!(error instanceof ApiError)) throw error;
    const { code, isTemporary } = error;
    const tries = (serverErrors.get(id) ?? 0) + Number(code === "INTERNAL");
    serverErrors.set(id, tries);
    // After an ended session, it waits for its author to sign in again.
    const isFinal = tries >= triesAfterServerError || !(isTemporary || code === "UNAUTHORIZED");
    const upload = byId.get(id);
    // To the end of the line, in case the fault is its own.
    if (upload && byId.delete(id)) byId.set(id, upload);
    show(id, { progress: 0, failure: isFinal ? toFailure(error) : null });
    if (!isFinal) throw error;
    save(id);
  }

  async function keepReceipt(id: string, receipt: unknown): Promise<void> {
    // Another tab may have discarded it meanwhile, and saving would bring it back.
    await reload();
    show(id, { isDone: true, progress: 1, receipt });
    await save(id);
  }

  function sendAll(): void {
    for (const line of lines) line.runNow();
  }

  return {
    entries,
    sendAll,
    reload,
    find: (id) => byId.get(id),
    isKept: () => entries.get().every((upload) => !isNeeded(upload) || inStorage.has(upload.id)),

    add(target, content) {
      // The end is kept, because it holds the extension.
      const name = NewCollectionFile.shape.name
        .catch("file")
        .parse([...(content.name ?? "")].slice(-limits.fileName).join(""));
      const file = { id: randomId(), name, type: content.type, size: content.size };
      byId.set(file.id, {
        ...target,
        ...file,
        format: 1,
        userId,
        queue,
        content,
        failure: null,
        progress: 0,
        isDone: false,
      });
      invalidate();
      save(file.id);
      sendAll();
      return file;
    },
    retry(id) {
      serverErrors.delete(id);
      show(id, { failure: null, isDone: false, progress: 0, receipt: undefined });
      save(id);
      sendAll();
    },
    discard(id) {
      drop(id);
      unstore(id);
    },
  };
}
