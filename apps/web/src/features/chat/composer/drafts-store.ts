import { defineStore } from "@repo/provider";
import { browserStorage } from "../../../state/browser-storage.ts";
import { Me } from "../../auth/me-store.ts";

type DraftsState = { drafts: Record<string, string>; setDraft(roomId: string, text: string): void };

/** Unsent text by room. Each has a key of its own in storage, so two tabs never overwrite each other's rooms. */
export const DraftsStore = defineStore<DraftsState>("DraftsStore", ({ get, set, read }) => {
  const storage = browserStorage();
  const prefix = `draft:${read(Me).id}:`;
  const keys = Object.keys(storage ?? {}).filter((key) => key.startsWith(prefix));

  return {
    drafts: Object.fromEntries(keys.map((key) => [key.slice(prefix.length), storage?.getItem(key) ?? ""])),
    setDraft(roomId, text) {
      set({ drafts: { ...get().drafts, [roomId]: text } });
      try {
        if (text) storage?.setItem(prefix + roomId, text);
        else storage?.removeItem(prefix + roomId);
      } catch {
        // Storage is full. The draft lasts as long as the tab.
      }
    },
  };
});
