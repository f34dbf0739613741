import { type Attachment, chatLimits } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient } from "#kit";
import { describeError } from "#ui/describe-error.ts";
import { ToastStore } from "#ui/toast-store.ts";

export type Upload = {
  id: number;
  roomId: string;
  file: File;
  /** From 0 to 1. */
  progress: number;
  attachment?: Attachment;
  failure?: string;
};

type UploadsState = {
  uploads: Upload[];
  add(roomId: string, files: File[]): void;
  retry(upload: Upload): void;
  /** Cancels it if it is under way. The server clears away files that are never sent. */
  remove(upload: Upload): void;
};

/** Files on their way into a message. They go on uploading while another room is open. */
export const UploadsStore = defineStore<UploadsState>("UploadsStore", ({ get, set, read, effect }) => {
  const { api } = read(ApiClient);
  const toasts = read(ToastStore);
  const requests = new Map<number, AbortController>();
  let lastId = 0;

  function update(id: number, changes: Partial<Upload>): void {
    set({ uploads: get().uploads.map((upload) => (upload.id === id ? { ...upload, ...changes } : upload)) });
  }

  async function start({ id, file }: Upload): Promise<void> {
    const request = new AbortController();
    requests.set(id, request);
    update(id, { progress: 0, failure: undefined });
    try {
      const attachment = await api.uploadAttachment(
        { file },
        {
          signal: request.signal,
          onProgress: ({ loaded, total }) => update(id, { progress: loaded / total }),
        },
      );
      update(id, { attachment });
    } catch (error) {
      update(id, { failure: describeError(error) });
    }
    requests.delete(id);
  }

  function add(roomId: string, files: File[]): void {
    const free =
      chatLimits.attachmentsPerMessage - get().uploads.filter((upload) => upload.roomId === roomId).length;
    if (files.length > free) {
      toasts.show({
        text: `A message can have at most ${chatLimits.attachmentsPerMessage} files`,
        isError: true,
      });
    }
    const added = files.slice(0, free).map((file) => ({ id: ++lastId, roomId, file, progress: 0 }));
    set({ uploads: [...get().uploads, ...added] });
    added.forEach(start);
  }

  function remove({ id }: Upload): void {
    requests.get(id)?.abort();
    set({ uploads: get().uploads.filter((upload) => upload.id !== id) });
  }

  effect(() => () => get().uploads.forEach(remove));

  return { uploads: [], add, retry: start, remove };
});
