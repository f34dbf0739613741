import type { ChatRoom, ChatRoomChanges, Invite, LeaveReason, Message, NewChatRoom } from "@repo/models";
import type { z } from "zod";
import type { Client } from "../client.ts";
import { createEmitter, type Observable, type Unsubscribe } from "../observable.ts";
import { loadUnlessConnecting } from "../socket/first-load.ts";
import type { Loadable } from "../sync/loadable.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import { createScheduler } from "../sync/scheduler.ts";
import type { UploadStorage } from "../sync/upload-queue.ts";
import { createInviteList } from "./invite-list.ts";
import { createMessageOutbox, type Outbox } from "./outbox.ts";
import { createReactionSender } from "./reactions.ts";
import { createRoomList } from "./room-list.ts";
import { createTimeline, type Timeline, type TimelineOptions } from "./timeline.ts";
import { createTyping, type Typing, type TypingWatch } from "./typing.ts";
import { type ChatUploads, createChatUploads } from "./uploads.ts";

export type ChatOptions = {
  client: Client;
  userId: string;
  /** Where unsent messages survive a restart, such as `localStorage`. Default: they do not. */
  storage?: OutboxStorage;
  /** Where their files do, such as `createIndexedDbUploads()`. Default: they do not. */
  uploadStorage?: UploadStorage;
};

export type ChatNotice =
  | { type: "invited"; invite: Invite }
  /** `reason` is `null` if the event that gave it was missed. */
  | { type: "removed"; room: ChatRoom; reason: LeaveReason | null }
  /** Another tab has signed in as someone else. The outbox sends nothing until this user is back. */
  | { type: "user-changed" };

export type Chat = {
  /** Latest activity first. */
  rooms: Observable<Loadable<ChatRoom>>;
  invites: Observable<Loadable<Invite>>;
  outbox: Outbox;
  uploads: ChatUploads;
  onNotice(listener: (notice: ChatNotice) => void): Unsubscribe;
  createTimeline(chatRoomId: string, options?: TimelineOptions): Timeline;
  createTyping(chatRoomId: string): Typing;

  /** Call it just after `socket.connect()`, with the room that is about to be shown, for the quickest start. */
  start(openRoomId?: string): void;
  stop(): void;
  /** Checks now for anything missed, as happens by itself on `socket.onRefresh`. */
  refresh(): void;

  /** Cheap to call often: marks are merged, and retried until they arrive. */
  markRead(chatRoomId: string, seq: number): void;
  createRoom(settings: z.input<typeof NewChatRoom>): Promise<ChatRoom>;
  openDirectRoom(userId: string): Promise<ChatRoom>;
  /** Also accepts an invite. */
  joinRoom(id: string): Promise<ChatRoom>;
  updateRoom(id: string, changes: ChatRoomChanges): Promise<ChatRoom>;
  leaveRoom(id: string): Promise<void>;
  closeRoom(id: string): Promise<void>;
  declineInvite(chatRoomId: string): Promise<void>;
  editMessage(id: string, content: string): Promise<Message>;
  deleteMessage(id: string): Promise<Message>;
  /** Calls for one message take effect in the order in which they were made. */
  setReaction(messageId: string, emoji: string, isOn: boolean): Promise<Message>;
};

/**
 * One user's chat, as state that stays equal to the server's whichever events are lost, repeated or late.
 * Nothing happens before `start()`, and connecting the socket is left to the caller.
 *
 * @example
 * const chat = createChat({ client, userId: me.id, storage: localStorage });
 * chat.rooms.subscribe(({ items }) => render(items));
 * chat.start();
 * chat.outbox.send({ chatRoomId, content: "Hello" });
 */
export function createChat({ client, userId, storage, uploadStorage }: ChatOptions): Chat {
  const { api, socket } = client;
  const scheduler = createScheduler();
  const context = { api, socket, userId, scheduler };
  const notices = createEmitter<[ChatNotice]>();
  const rooms = createRoomList(context, (room, reason) => notices.emit({ type: "removed", room, reason }));
  const invites = createInviteList(context, (invite) => notices.emit({ type: "invited", invite }));
  const uploads = createChatUploads(context, uploadStorage);
  const outbox = createMessageOutbox(context, {
    storage,
    uploads,
    onStored: hearReply,
    onUserChanged: () => notices.emit({ type: "user-changed" }),
  });
  const sendReaction = createReactionSender(api);
  const typingWatch: TypingWatch = {};
  let subscriptions: Unsubscribe[] = [];

  function hearReply(message: Message): Message {
    rooms.mentioned(message.chatRoomId)?.hearChanges([message]);
    return message;
  }

  function refreshRooms(): void {
    rooms.refresh();
    uploads.sendAll();
    scheduler.retryNow();
  }

  function refresh(): void {
    invites.refresh();
    refreshRooms();
  }

  function start(openRoomId?: string): void {
    if (subscriptions.length > 0) return;
    subscriptions = [
      socket.on("message.created", ({ chatRoomId, messages }) => {
        rooms.mentioned(chatRoomId)?.hearChanges(messages);
        outbox.confirm(messages);
      }),
      socket.on("message.updated", ({ chatRoomId, messages }) =>
        rooms.mentioned(chatRoomId)?.hearChanges(messages),
      ),
      socket.on("chat-room.changed", ({ chatRoomId, revision }) =>
        rooms.mentioned(chatRoomId)?.hearHead({ revision }),
      ),
      socket.on("chat-room.read", ({ chatRoomId, userId: readerId, seq }) => {
        rooms
          .mentioned(chatRoomId)
          ?.hearHead(readerId === userId ? { lastReadSeq: seq } : { peerLastReadSeq: seq });
      }),
      socket.on("chat-room.left", ({ chatRoomId, userId: leaverId, reason }) => {
        if (leaverId === userId) rooms.hearLeft(chatRoomId, reason);
      }),
      socket.on("invite.created", invites.refresh),
      socket.on("invite.removed", invites.refresh),
      socket.onRefresh(invites.refresh, { rarely: true }),
      socket.onRefresh(refreshRooms),
      outbox.start(),
      loadUnlessConnecting(socket, refresh),
    ];
    if (socket.state.get() === "connecting") rooms.preload(openRoomId);
    scheduler.start();
    uploads.sendAll();
  }

  return {
    rooms: rooms.state,
    invites: invites.state,
    outbox,
    uploads,
    onNotice: notices.on,
    createTimeline: (chatRoomId, options) =>
      createTimeline({ ...context, rooms, outbox }, chatRoomId, options),
    createTyping: (chatRoomId) => createTyping(socket, typingWatch, chatRoomId),

    start,
    stop() {
      for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
      scheduler.stop();
    },
    refresh,

    markRead: (chatRoomId, seq) => rooms.find(chatRoomId)?.markRead(seq),
    createRoom: (settings) => rooms.enter(() => api.createChatRoom(settings)),
    openDirectRoom: (otherId) => rooms.enter(() => api.openDirectRoom({ userId: otherId })),
    async joinRoom(id) {
      const room = await rooms.enter(() => api.joinChatRoom({ id }));
      invites.forget(id);
      return room;
    },
    updateRoom: (id, changes) => rooms.enter(() => api.updateChatRoom({ ...changes, id })),
    leaveRoom: (id) => rooms.exit(id, () => api.leaveChatRoom({ id })),
    closeRoom: (id) => rooms.exit(id, () => api.closeChatRoom({ id })),
    async declineInvite(id) {
      await api.declineInvite({ id });
      invites.forget(id);
    },
    editMessage: (id, content) => api.editMessage({ id, content }).then(hearReply),
    deleteMessage: (id) => api.deleteMessage({ id }).then(hearReply),
    setReaction: (messageId, emoji, isOn) => sendReaction(messageId, emoji, isOn).then(hearReply),
  };
}
