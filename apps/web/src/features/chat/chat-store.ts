import { type Chat, createChat, type Loadable, type OutboxEntry } from "@repo/client/chat";
import type { ChatRoom, Invite, LeaveReason } from "@repo/models";
import { defineStore } from "@repo/provider";
import {
  ApiClient,
  browserStorage,
  ConnectionStore,
  Me,
  msg,
  translate,
  UnsentStore,
  uploadStorage,
} from "#kit";
import { TitleCountStore } from "#ui/page-title.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { SessionStore } from "../auth/session-store.ts";
import { ProfilesStore } from "../people/profiles-store.ts";
import { linkedRoomId } from "./linked-room.ts";
import { rememberRoomsOf } from "./remembered-rooms.ts";
import { roomTitle } from "./room-title.ts";

type ChatState = Omit<Chat, "rooms" | "invites"> & {
  /** After they have failed to load, and until they are `ready`, the items are those that the device remembers. */
  rooms: Loadable<ChatRoom>;
  invites: Loadable<Invite>;
  outboxEntries: OutboxEntry[];
};

/** My rooms and invites, and what can be done to them. `@repo/client/chat` keeps them in sync. */
export const ChatStore = defineStore<ChatState>("ChatStore", ({ set, read, observe, effect }) => {
  const myId = read(Me).id;
  const toasts = read(ToastStore);
  const { check } = read(SessionStore);
  const { remember } = read(ProfilesStore);
  const { setCount } = read(TitleCountStore);
  const unsent = read(UnsentStore);
  // So that the socket is on its way before the chat starts.
  read(ConnectionStore);
  const chat = createChat({
    client: read(ApiClient),
    userId: myId,
    storage: browserStorage(),
    uploadStorage,
  });
  const remembered = rememberRoomsOf(myId);
  let standIns: ChatRoom[] | undefined;

  function showRooms(): void {
    const rooms = chat.rooms.get();
    const items = rooms.status === "ready" ? rooms.items : (standIns ?? []);
    remember(items.flatMap((room) => room.participants));
    setCount(countUnread(items));
    set({ rooms: { ...rooms, items } });
  }

  async function recallRooms(): Promise<void> {
    standIns ??= await remembered.recall();
    showRooms();
  }

  effect(() =>
    chat.onNotice((notice) => {
      if (notice.type === "user-changed") void check();
      if (notice.type === "removed")
        toasts.show({ text: describeRemoval(roomTitle(notice.room, myId), notice.reason) });
      if (notice.type === "invited") {
        const { inviter, chatRoom } = notice.invite;
        toasts.show({
          text: translate("{inviter} invited you to {room}", {
            inviter: inviter.name,
            room: chatRoom.name ?? "",
          }),
          link: { label: translate("View"), href: "/rooms" },
        });
      }
    }),
  );
  effect(() => {
    chat.start(linkedRoomId());
    return chat.stop;
  });
  effect(() => () => setCount(0));
  effect(() =>
    unsent.track({
      describe: (count) => msg("{count, plural, one {# message} other {# messages}}", { count }),
      count: () => chat.outbox.entries.get().length,
      countWaiting: () => chat.outbox.entries.get().filter(({ failure }) => !failure).length,
      isKept: chat.outbox.isKept,
    }),
  );

  return {
    ...chat,
    invites: observe(chat.invites, (invites) => set({ invites })),
    outboxEntries: observe(chat.outbox.entries, (outboxEntries) => set({ outboxEntries })),
    rooms: observe(chat.rooms, (rooms) => {
      if (rooms.status === "ready") remembered.update(rooms.items);
      if (rooms.status === "failed") void recallRooms();
      showRooms();
    }),
  };
});

export function countUnread(rooms: ChatRoom[]): number {
  return rooms.reduce((sum, room) => sum + room.unreadCount, 0);
}

export function findRoom({ rooms }: ChatState, id: string): ChatRoom | undefined {
  return rooms.items.find((room) => room.id === id);
}

function describeRemoval(room: string, reason: LeaveReason | null): string {
  if (reason === "kicked") return translate("You were removed from {room}", { room });
  if (reason === "closed") return translate("{room} was deleted", { room });
  return reason === "left"
    ? translate("You left {room}", { room })
    : translate("You are no longer in {room}", { room });
}
