import type { Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { browserStorage, Me, tryToStore } from "#kit";

export type Edit = { message: Message; text: string };

type DraftsState = {
  /** Each has a key of its own in storage, so two tabs never overwrite each other's rooms. */
  drafts: Record<string, string>;
  /** What the draft answers. This and `edits` last as long as the tab. */
  replies: Record<string, Message | undefined>;
  edits: Record<string, Edit | undefined>;
  setDraft(roomId: string, text: string): void;
  setReply(roomId: string, message: Message | undefined): void;
  setEdit(roomId: string, edit: Edit | undefined): void;
};

/** What is half written, by room. */
export const DraftsStore = defineStore<DraftsState>("DraftsStore", ({ get, set, read }) => {
  const storage = browserStorage();
  const prefix = `draft:${read(Me).id}:`;
  const keys = Object.keys(storage ?? {}).filter((key) => key.startsWith(prefix));

  return {
    drafts: Object.fromEntries(keys.map((key) => [key.slice(prefix.length), storage?.getItem(key) ?? ""])),
    replies: {},
    edits: {},
    setReply: (roomId, message) => set({ replies: { ...get().replies, [roomId]: message } }),
    setEdit: (roomId, edit) => set({ edits: { ...get().edits, [roomId]: edit } }),
    setDraft(roomId, text) {
      set({ drafts: { ...get().drafts, [roomId]: text } });
      tryToStore(prefix + roomId, text);
    },
  };
});
