import { defineStore } from "@repo/provider";
import { onWindowEvent, UnsentStore } from "#kit";
import { ToastStore } from "#ui/toast-store.ts";
import { SessionStore } from "../../auth/session-store.ts";
import { UploadsStore } from "../attachments/uploads-store.ts";
import { ChatStore } from "../chat-store.ts";
import { DraftsStore } from "./drafts-store.ts";

export type HeldMessage = { chatRoomId: string; content: string; replyToId?: string; uploadIds: number[] };

type HeldState = {
  held: HeldMessage[];
  /** At once, unless one of its files is still uploading. */
  send(message: HeldMessage): void;
  /** Puts its text and files back in the composer. */
  takeBack(message: HeldMessage): void;
};

/** Messages that were sent while their files were uploading. Each joins the outbox when its last file is in. */
export const HeldStore = defineStore<HeldState>("HeldStore", ({ get, set, read, watch, effect }) => {
  const { outbox } = read(ChatStore);
  const { showError } = read(ToastStore);
  const unsent = read(UnsentStore);
  let drafts = watch(DraftsStore, (state) => {
    drafts = state;
  });
  let files = watch(UploadsStore, (state) => {
    files = state;
    get().held.forEach(settle);
  });

  function release(message: HeldMessage): void {
    set({ held: get().held.filter((other) => other !== message) });
  }

  function takeBack(message: HeldMessage): void {
    const { chatRoomId, content } = message;
    release(message);
    drafts.setDraft(chatRoomId, [content, drafts.drafts[chatRoomId]].filter(Boolean).join("\n"));
  }

  function settle(message: HeldMessage): void {
    const uploads = files.uploads.filter(({ id }) => message.uploadIds.includes(id));
    const attachments = uploads.flatMap((upload) => upload.attachment ?? []);
    // Settling one message changes the uploads, which may already have settled the next.
    if (!get().held.includes(message)) return;
    // With a file cancelled, it is no longer the message that was sent.
    if (uploads.length < message.uploadIds.length) takeBack(message);
    else if (attachments.length === uploads.length) {
      try {
        outbox.send({ ...message, attachments });
        release(message);
        uploads.forEach(files.remove);
      } catch (error) {
        showError(error);
        takeBack(message);
      }
    }
  }

  effect(() =>
    unsent.track({ one: "upload", many: "uploads", count: () => get().held.length, isKept: () => false }),
  );
  // Otherwise the end of its uploads would write its text back to the device that has just been cleared.
  watch(
    SessionStore,
    ({ session }) => session.status === "signed-out" && session.isByChoice && set({ held: [] }),
  );
  // Uploads end with the page. The text is kept, as a draft.
  effect(() => onWindowEvent("pagehide", () => get().held.toReversed().forEach(takeBack)));

  return {
    held: [],
    takeBack,
    send(message) {
      set({ held: [...get().held, message] });
      settle(message);
    },
  };
});
