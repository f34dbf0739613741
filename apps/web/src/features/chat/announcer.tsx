import type { Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import type { ReactNode } from "react";
import { ApiClient, Me } from "#kit";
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
  const { messages } = AnnouncerStore.useWatch();
  return (
    <div role="log" aria-label="New messages" aria-live="polite" className="sr-only">
      {messages.map((message) => (
        <Announcement key={message.id} message={message} />
      ))}
    </div>
  );
}

function Announcement({ message }: { message: Message }): ReactNode {
  const sender = useProfile(message.senderUserId);
  const roomName = ChatStore.useSelect((chat) => findRoom(chat, message.chatRoomId)?.name);
  if (!sender.name) return null;

  return <p>{`${sender.name}${roomName ? ` in ${roomName}` : ""}: ${previewOf(message)}`}</p>;
}
