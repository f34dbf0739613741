import type { Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import type { ReactNode } from "react";
import { ApiClient, Me, useT } from "#kit";
import { useProfile } from "../people/profiles-store.ts";
import { ChatStore, findRoom } from "./chat-store.ts";
import { previewOf } from "./preview.ts";

// More than a screen reader can say before the next ones come.
const maxAnnouncements = 5;

export const AnnouncerStore = defineStore<{ messages: Message[] }>(
  "AnnouncerStore",
  ({ get, set, read, effect }) => {
    const { socket } = read(ApiClient);
    const myId = read(Me).id;

    effect(() =>
      socket.on("message.created", ({ messages }) => {
        const known = get().messages;
        const news = messages.filter(
          ({ id, senderUserId }) => senderUserId !== myId && !known.some((old) => old.id === id),
        );
        set({ messages: [...known, ...news].slice(-maxAnnouncements) });
      }),
    );
    effect(() =>
      socket.on("message.updated", ({ messages }) => {
        set({ messages: get().messages.filter(({ id }) => !messages.some((changed) => changed.id === id)) });
      }),
    );

    return { messages: [] };
  },
);

/** Reads new messages to screen readers. The timeline cannot: it also adds rows when it is scrolled. */
export function Announcer(): ReactNode {
  const t = useT();
  const { messages } = AnnouncerStore.useWatch();
  // A new log for a new language, or its old messages would be read out again.
  return (
    <div key={t.locale} role="log" aria-label={t("New messages")} aria-live="polite" className="sr-only">
      {messages.map((message) => (
        <Announcement key={message.id} message={message} />
      ))}
    </div>
  );
}

function Announcement({ message }: { message: Message }): ReactNode {
  const t = useT();
  const sender = useProfile(message.senderUserId);
  const roomName = ChatStore.useSelect((chat) => findRoom(chat, message.chatRoomId)?.name);
  if (!sender.name) return null;

  const said = { sender: sender.name, text: previewOf(message) };
  return (
    <p>
      {roomName ? t("{sender} in {room}: {text}", { ...said, room: roomName }) : t("{sender}: {text}", said)}
    </p>
  );
}
