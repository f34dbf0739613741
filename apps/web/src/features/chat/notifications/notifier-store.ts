import type { ChatRoom, Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, Me, translate } from "#kit";
import { ProfilesStore } from "../../people/profiles-store.ts";
import { ChatStore } from "../chat-store.ts";
import { previewOf } from "../preview.ts";
import { withoutMarks } from "../text/message-text.tsx";
import { NotificationChoice } from "./choice-store.ts";
import { reportVisibility, showInOneTab } from "./tabs.ts";

/**
 * Shows a notification for each room with news. It follows the room list and not the events, so a repeated event
 * shows nothing, and a lost one is made up for. Its input opens a room.
 */
export const NotifierStore = defineStore<object, (room: ChatRoom) => void>(
  "NotifierStore",
  ({ read, watch, effect }, openRoom) => {
    const { api } = read(ApiClient);
    const myId = read(Me).id;
    const shown = new Map<string, { notification: Notification; message: Message }>();
    let { choice } = watch(NotificationChoice, (state) => {
      choice = state.choice;
    });
    let profiles = watch(ProfilesStore, (state) => {
      profiles = state;
    });
    let before = watch(ChatStore, ({ rooms }) => {
      if (rooms === before) return;
      closeOutdated(rooms.items);
      // What was waiting when the page opened is not news.
      if (before.status === "ready" && document.hidden && choice === "on")
        for (const room of rooms.items) notifyIfNews(room, before.items);
      before = rooms;
    }).rooms;

    function notifyIfNews(room: ChatRoom, known: ChatRoom[]): void {
      const message = room.lastMessage;
      if (!message || message.senderUserId === myId || message.deletedAt || room.unreadCount === 0) return;
      const knownSeq = known.find(({ id }) => id === room.id)?.lastMessage?.seq ?? 0;
      if (message.seq > knownSeq) showInOneTab(message.id, () => show(room, message));
    }

    async function show(room: ChatRoom, message: Message): Promise<void> {
      const id = message.senderUserId;
      const sender =
        profiles.byId[id] ?? (await api.getUser({ id }).catch(() => ({ name: translate("Someone") })));
      const body = await withoutMarks(previewOf(message));
      const title = room.name
        ? translate("{sender} in {room}", { sender: sender.name, room: room.name })
        : sender.name;
      // The tag makes it replace the room's earlier one.
      const notification = new Notification(title, { body, tag: room.id });
      notification.addEventListener("click", () => {
        window.focus();
        openRoom(room);
        notification.close();
      });
      shown.set(room.id, { notification, message });
    }

    /** Once a message is read, on any device, or deleted, its text leaves the screen. */
    function closeOutdated(rooms: ChatRoom[]): void {
      for (const [roomId, { notification, message }] of shown) {
        const room = rooms.find(({ id }) => id === roomId);
        const isDeleted = room?.lastMessage?.id === message.id && room.lastMessage.deletedAt;
        if (room && room.lastReadSeq < message.seq && !isDeleted) continue;
        notification.close();
        shown.delete(roomId);
      }
    }

    effect(reportVisibility);
    effect(() => () => closeOutdated([]));
    return {};
  },
);
