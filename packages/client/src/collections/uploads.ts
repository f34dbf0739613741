import { collectionFilesContract, limits, NewCollectionFile } from "@repo/models";
import { ApiError } from "../api-error.ts";
import { withLock } from "../browser.ts";
import { call } from "../call.ts";
import { createComputed, type Observable } from "../observable.ts";
import { randomId } from "../sync/random-id.ts";
import type { Scheduler } from "../sync/scheduler.ts";
import { ignoreCacheError as ignore } from "./cache.ts";
import type { Requests } from "./requests.ts";

/** It outlives releases, as the outbox's entries do. */
export type StoredUpload = NewCollectionFile & {
  format: 1;
  userId: string;
  /** Missing if it is for a collection whose scope is `user`. */
  teamId: string | undefined;
  content: Blob;
  /** Why it was refused. */
  failure: { code: string; message: string } | null;
};

/** Where files wait for their upload. A user's tabs share it. */
export type UploadStorage = {
  list(userId: string): Promise<StoredUpload[]>;
  put(upload: StoredUpload): Promise<void>;
  remove(userId: string, id: string): Promise<void>;
};

/** `progress` goes from 0 to 1, where the browser can tell. */
export type Upload = StoredUpload & { progress: number; isDone: boolean };

export type Uploads = {
  /** The files that wait or were refused, and the latest that are done, which can show until their rows say so. */
  entries: Observable<Upload[]>;
  find(id: string): Upload | undefined;
  add(teamId: string | undefined, file: Blob & { name?: string }): NewCollectionFile;
  retry(id: string): void;
  /** Stops its upload and forgets it. A row that names it would wait for ever, so take it out of that too. */
  discard(id: string): void;
  /** Whether every file that is not done would outlive this tab. */
  isKept(): boolean;
};

type Parts = { userId: string; requests: Requests; scheduler: Scheduler; storage: UploadStorage | undefined };

const keptWhenDone = 50;

/** Some browsers answer late or never when their storage is in trouble. An upload then goes without it. */
const storageWaitMs = 3000;

const triesAfterServerError = 5;

/** Larger files have a line of their own, so that a video holds up no photo. */
const isLarge = ({ size }: Upload): boolean => size > 10 * 1024 * 1024;

const isWaiting = ({ isDone, failure }: Upload): boolean => !isDone && !failure;

/** One user's files on their way to the server. They go beside the outbox, and in no order with it. */
export function createUploads({
  userId,
  requests,
  scheduler,
  storage,
}: Parts): Uploads & { sendAll(): void } {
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

  function show(id: string, changes: Partial<Upload>): void {
    const upload = byId.get(id);
    if (upload) byId.set(id, { ...upload, ...changes });
    invalidate();
  }

  function save(id: string): void {
    inTurn(async ({ put }) => {
      const upload = byId.get(id);
      if (!upload || upload.isDone) return;
      const { progress: _, isDone: __, ...stored } = upload;
      await put(stored);
      inStorage.add(id);
    });
  }

  function finish(id: string): void {
    show(id, { isDone: true, progress: 1, failure: null });
    const done = [...byId.values()].filter(({ isDone }) => isDone);
    for (const old of done.slice(0, -keptWhenDone)) byId.delete(old.id);
  }

  const unstore = (id: string): unknown =>
    inTurn(({ remove }) => remove(userId, id).then(() => inStorage.delete(id)));

  /** Takes in what other tabs have added and finished. */
  const reload = (): Promise<unknown> =>
    inTurn(async ({ list }) => {
      const stored = new Map((await list(userId)).map((upload) => [upload.id, upload]));
      for (const id of inStorage) if (!stored.has(id) && inStorage.delete(id)) finish(id);
      for (const [id, upload] of stored) {
        if (inStorage.has(id)) continue;
        inStorage.add(id);
        if (!byId.has(id)) byId.set(id, { ...upload, progress: 0, isDone: false });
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
    const { teamId, content, name, type } = upload;
    const route = teamId ? "uploadCollectionFile" : "uploadOwnCollectionFile";
    const controller = new AbortController();
    running.set(id, controller);
    try {
      await requests.call(
        route,
        collectionFilesContract.routes[route],
        { teamId, id, file: new File([content], name, { type }) },
        {
          patience: Infinity,
          signal: controller.signal,
          onProgress: ({ loaded, total }) => show(id, { progress: loaded / total }),
        },
      );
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
    const { code, message, isTemporary } = error;
    const tries = (serverErrors.get(id) ?? 0) + Number(code === "INTERNAL");
    serverErrors.set(id, tries);
    // After an ended session, it waits for its author to sign in again.
    const isFinal = tries >= triesAfterServerError || !(isTemporary || code === "UNAUTHORIZED");
    const upload = byId.get(id);
    // To the end of the line, in case the fault is its own.
    if (upload && byId.delete(id)) byId.set(id, upload);
    show(id, { progress: 0, failure: isFinal ? { code, message } : null });
    if (!isFinal) throw error;
    save(id);
  }

  function sendAll(): void {
    for (const line of lines) line.runNow();
  }

  return {
    entries,
    sendAll,
    find: (id) => byId.get(id),
    isKept: () => entries.get().every(({ id, isDone }) => isDone || inStorage.has(id)),

    add(teamId, content) {
      // The end is kept, because it holds the extension.
      const name = NewCollectionFile.shape.name
        .catch("file")
        .parse([...(content.name ?? "")].slice(-limits.fileName).join(""));
      const file = { id: randomId(), name, type: content.type, size: content.size };
      byId.set(file.id, {
        ...file,
        format: 1,
        userId,
        teamId,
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
      show(id, { failure: null });
      save(id);
      sendAll();
    },
    discard(id) {
      running.get(id)?.abort();
      byId.delete(id);
      invalidate();
      unstore(id);
    },
  };
}
