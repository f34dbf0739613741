import { Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { z } from "zod";
import { browserStorage, Me, tryToStore } from "#kit";

const Edit = z.object({ message: Message, text: z.string() });
export type Edit = z.infer<typeof Edit>;

type DraftsState = {
  drafts: Record<string, string>;
  /** What the draft answers. */
  replies: Record<string, Message | undefined>;
  edits: Record<string, Edit | undefined>;
  setDraft(roomId: string, text: string): void;
  setReply(roomId: string, message: Message | undefined): void;
  setEdit(roomId: string, edit: Edit | undefined): void;
  /** Returns a message that was not sent to the composer, ahead of what has been typed since. */
  putBack(roomId: string, text: string, replyTo: Message | undefined): void;
};

type Kind = "draft" | "draft-reply" | "draft-edit";

/** What is half written, by room. Each has a key of its own in storage, so two tabs never overwrite each other's rooms. */
export const DraftsStore = defineStore<DraftsState>("DraftsStore", ({ get, set, read }) => {
  const storage = browserStorage();
  const myId = read(Me).id;
  const keyOf = (kind: Kind, roomId = ""): string => `${kind}:${myId}:${roomId}`;

  function load<Value>(kind: Kind, parse: (text: string) => Value): Record<string, Value> {
    const prefix = keyOf(kind);
    const keys = Object.keys(storage ?? {}).filter((key) => key.startsWith(prefix));
    return Object.fromEntries(
      keys.map((key) => [key.slice(prefix.length), parse(storage?.getItem(key) ?? "")]),
    );
  }

  /** Both at once, so that one tab's text never answers what another tab picked. */
  function setWriting(roomId: string, text: string, replyTo: Message | undefined): void {
    set({ drafts: { ...get().drafts, [roomId]: text }, replies: { ...get().replies, [roomId]: replyTo } });
    tryToStore(keyOf("draft", roomId), text);
    // Without what it says, which must not outlive its deletion.
    const reply = replyTo && { ...replyTo, content: "", attachments: [], reactions: [] };
    tryToStore(keyOf("draft-reply", roomId), reply ? JSON.stringify(reply) : "");
  }

  return {
    drafts: load("draft", (text) => text),
    replies: load("draft-reply", (text) => parseStored(Message, text)),
    edits: load("draft-edit", (text) => parseStored(Edit, text)),
    setDraft: (roomId, text) => setWriting(roomId, text, get().replies[roomId]),
    setReply: (roomId, message) => setWriting(roomId, get().drafts[roomId] ?? "", message),
    setEdit(roomId, edit) {
      set({ edits: { ...get().edits, [roomId]: edit } });
      tryToStore(keyOf("draft-edit", roomId), edit ? JSON.stringify(edit) : "");
    },
    putBack(roomId, text, replyTo) {
      const { drafts, replies } = get();
      setWriting(roomId, [text, drafts[roomId]].filter(Boolean).join("\n"), replyTo ?? replies[roomId]);
    },
  };
});

function parseStored<Value>(schema: z.ZodType<Value>, text: string): Value | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    // Another release may have written it.
    return undefined;
  }
}
