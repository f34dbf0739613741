import type { ChatUpload, ChatUploads } from "@repo/client/chat";
import { chatLimits } from "@repo/models";
import { defineStore } from "@repo/provider";
import { translate } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { ChatStore } from "../chat-store.ts";

type UploadsState = Pick<ChatUploads, "retry" | "discard"> & {
  uploads: ChatUpload[];
  /** Those that no message has taken yet, in the order in which they were picked. */
  picked: ChatUpload[];
  add(roomId: string, files: File[]): void;
};

/** Files on their way into a message. They go on uploading while another room is open, and after a reload. */
export const UploadsStore = defineStore<UploadsState>("UploadsStore", ({ get, set, read, observe }) => {
  const { uploads, outbox } = read(ChatStore);
  const toasts = read(ToastStore);

  function list(): Pick<UploadsState, "uploads" | "picked"> {
    const taken = new Set(outbox.entries.get().flatMap((entry) => entry.uploads.map(({ id }) => id)));
    const picked = uploads.entries.get().filter(({ id }) => !taken.has(id));
    return { uploads: uploads.entries.get(), picked: picked.sort((a, b) => a.position - b.position) };
  }

  function add(roomId: string, files: File[]): void {
    const most = chatLimits.attachmentsPerMessage;
    const free = Math.max(0, most - get().picked.filter(({ chatRoomId }) => chatRoomId === roomId).length);
    if (files.length > free)
      toasts.show({
        text: translate("A message can have at most {most, plural, one {# file} other {# files}}", { most }),
        isError: true,
      });
    for (const file of files.slice(0, free)) uploads.add(roomId, file);
  }

  observe(uploads.entries, () => set(list()));
  observe(outbox.entries, () => set(list()));

  return { ...list(), add, retry: uploads.retry, discard: uploads.discard };
});
