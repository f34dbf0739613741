import type { Worded } from "@repo/models/language";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import {
  createUploadQueue,
  type QueuedUpload,
  type UploadQueue,
  type UploadStorage,
} from "../sync/upload-queue.ts";
import type { Context } from "./context.ts";

/** `position` is the order in which they were picked. */
type Target = { chatRoomId: string; position: number };

export type ChatUpload = QueuedUpload<Target>;

/** A file as a message that waits names it. */
export const NamedUpload = z.object({ id: z.string(), name: z.string() });
export type NamedUpload = z.infer<typeof NamedUpload>;

/** The file that kept a message from being sent. `refusal` is why it was refused, and `null` if it is gone. */
export const FailedFile = z.object({ name: z.string(), refusal: z.string().nullable() });
type FailedFile = z.infer<typeof FailedFile>;

/** It has the parts of its English `message` too, from which a page writes the sentence in its own language. */
export class FileError extends ApiError {
  readonly file: FailedFile;

  constructor(name: string, failure?: Worded) {
    super(
      failure ? "VALIDATION_FAILED" : "NOT_FOUND",
      failure ? `${name}: ${failure.message}` : `${name} is no longer on this device. Attach it again.`,
      { translations: failure?.translations },
    );
    this.file = { name, refusal: failure?.message ?? null };
  }
}

/** Files on their way into a message. Each stays on the device until its message is stored, or it is discarded. */
export type ChatUploads = Pick<UploadQueue<Target>, "entries" | "retry" | "discard"> & {
  /** Starts its upload. Pass the result to `outbox.send`, at any time. */
  add(chatRoomId: string, file: Blob & { name?: string }): NamedUpload;
};

export type UploadControls = Pick<UploadQueue<Target>, "find" | "isKept" | "sendAll"> & {
  /** Waits until all are uploaded, and rejects once one of them is refused or gone. */
  toAttachmentIds(files: NamedUpload[]): Promise<string[]>;
};

export function createChatUploads(
  { api, userId, scheduler }: Context,
  storage: UploadStorage | undefined,
): ChatUploads & UploadControls {
  const queue = createUploadQueue<Target>({
    userId,
    scheduler,
    storage,
    queue: "chat",
    keepsReceipts: true,
    upload: async (file, _, options) => (await api.uploadAttachment({ file, asUserId: userId }, options)).id,
  });
  let position = 0;

  function nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = queue.entries.subscribe(() => resolve(unsubscribe()));
    });
  }

  function findAttachmentId({ id, name }: NamedUpload): string[] {
    const upload = queue.find(id);
    if (!upload) throw new FileError(name);
    if (upload.failure) throw new FileError(name, upload.failure);
    return typeof upload.receipt === "string" ? [upload.receipt] : [];
  }

  return {
    ...queue,
    add(chatRoomId, file) {
      position = Math.max(Date.now(), position + 1);
      return queue.add({ chatRoomId, position }, file);
    },
    async toAttachmentIds(files) {
      // They may be those of another tab, which has closed since.
      await queue.reload();
      queue.sendAll();
      while (files.flatMap(findAttachmentId).length < files.length) await nextChange();
      return files.flatMap(findAttachmentId);
    },
  };
}
