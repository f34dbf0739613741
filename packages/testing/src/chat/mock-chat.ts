import { type ChatRoom, type CurrentUser, chatLimits, type Invite, type Message } from "@repo/models";
import { buildPage } from "../factories.ts";
import { Refusal } from "../mocks/refusal.ts";
import type { Mocks } from "../mocks/setup.ts";
import { buildAttachment, buildMessage } from "./factories.ts";

/** What the stand-in answers from. A test may change it at any time; no event is sent for that. */
type ChatData = { me: CurrentUser; rooms: ChatRoom[]; messages: Message[]; invites: Invite[]; epoch: string };

export type ChatMock = ChatData & {
  /** Stores the room's next message. Pushing it is up to the test, so that it can be lost or late. */
  add(chatRoomId: string, fields?: Partial<Message>): Message;
  /** Stores an edit, a deletion or others' reactions, likewise. */
  change(id: string, fields: Partial<Message>): Message;
  /** The room as the API would return it now. */
  room(id: string): ChatRoom;
};

/**
 * Mocks all that `createChat` calls by itself, and edits, deletes and reactions. A room that has messages
 * takes its last message, version and unread count from them. Mocks added later override these.
 */
export function mockChat({ http, socket }: Mocks, data: Pick<ChatData, "me"> & Partial<ChatData>): ChatMock {
  const chat: ChatMock = { rooms: [], messages: [], invites: [], epoch: "1", ...data, add, change, room };

  function history(id: string): Message[] {
    return chat.messages.filter((message) => message.chatRoomId === id).sort((a, b) => a.seq - b.seq);
  }

  function room(id: string): ChatRoom {
    const stored = chat.rooms.find((room) => room.id === id);
    if (!stored) throw new Refusal("FORBIDDEN", { message: "You are not a member of this room." });
    const messages = history(id);
    const lastMessage = messages.at(-1);
    if (!lastMessage) return stored;
    const unread = messages.filter(
      ({ seq, senderUserId, deletedAt }) =>
        seq > stored.lastReadSeq && senderUserId !== chat.me.id && !deletedAt,
    );
    const version = messages.reduce((highest, message) => Math.max(highest, message.version), 0);
    return { ...stored, lastMessage, version, unreadCount: Math.min(unread.length, chatLimits.unreadCount) };
  }

  function add(chatRoomId: string, fields: Partial<Message> = {}): Message {
    const { lastMessage, version } = room(chatRoomId);
    const message = buildMessage({
      chatRoomId,
      seq: (lastMessage?.seq ?? 0) + 1,
      version: version + 1,
      ...fields,
    });
    chat.messages = [...chat.messages, message];
    return message;
  }

  function read(id: string): Message {
    const message = chat.messages.find((message) => message.id === id);
    if (!message) throw new Refusal("NOT_FOUND");
    return message;
  }

  function change(id: string, fields: Partial<Message>): Message {
    const before = read(id);
    const after = buildMessage({ ...before, version: room(before.chatRoomId).version + 1, ...fields });
    chat.messages = chat.messages.map((message) => (message === before ? after : message));
    return after;
  }

  function react({ id, emoji }: { id: string; emoji: string }, isOn: boolean): Message {
    const byEmoji = new Map(read(id).reactions.map((reaction) => [reaction.emoji, reaction.userIds]));
    const before = byEmoji.get(emoji) ?? [];
    if (before.includes(chat.me.id) === isOn) return read(id);
    byEmoji.set(emoji, isOn ? [...before, chat.me.id] : before.filter((userId) => userId !== chat.me.id));
    const reactions = [...byEmoji].map(([emoji, userIds]) => ({ emoji, userIds }));
    return change(id, { reactions: reactions.filter(({ userIds }) => userIds.length > 0) });
  }

  const allRooms = (): ChatRoom[] => chat.rooms.map(({ id }) => room(id));
  const now = (): string => new Date().toISOString();

  http.route("getMe").reply(() => chat.me);
  http.route("listInvites").reply(() => buildPage(chat.invites));
  http.route("listChatRooms").reply(() => buildPage(allRooms()));
  http.route("getChatRoom").reply(({ params }) => room(params.id));
  http.route("listChatRoomHeads").reply(() => ({
    epoch: chat.epoch,
    items: allRooms().map(({ id, version, revision, lastReadSeq, peerLastReadSeq }) => ({
      chatRoomId: id,
      version,
      revision,
      lastReadSeq,
      peerLastReadSeq,
    })),
  }));
  http.route("listMessages").reply(({ params, query }) => {
    const beforeSeq = Number(query.cursor ?? query.beforeSeq ?? Infinity);
    const older = history(room(params.id).id).filter((message) => message.seq < beforeSeq);
    const page = older.slice(-query.limit);
    return buildPage(page.toReversed(), older.length > page.length ? String(page[0]?.seq) : null);
  });
  http.route("listMessagesById").reply(({ params, query }) => ({
    items: history(room(params.id).id).filter((message) => query.ids.includes(message.id)),
  }));
  http.route("listChanges").reply(({ params, query }) => {
    const changed = history(params.id).filter((message) => message.version > query.since);
    const items = changed.sort((a, b) => a.version - b.version).slice(0, query.limit);
    const hasMore = changed.length > items.length;
    return { items, hasMore, version: (hasMore && items.at(-1)?.version) || room(params.id).version };
  });
  http.route("markRead").reply(({ params, body }) => {
    const current = room(params.id);
    const lastReadSeq = Math.max(current.lastReadSeq, Math.min(body.seq, current.lastMessage?.seq ?? 0));
    chat.rooms = chat.rooms.map((room) =>
      room.id === params.id ? { ...room, lastReadSeq, unreadCount: 0 } : room,
    );
  });
  http.route("editMessage").reply(({ params, body }) => change(params.id, { ...body, editedAt: now() }));
  http
    .route("deleteMessage")
    .reply(({ params }) =>
      change(params.id, { content: "", attachments: [], reactions: [], deletedAt: now() }),
    );
  http.route("addReaction").reply(({ params }) => react(params, true));
  http.route("removeReaction").reply(({ params }) => react(params, false));

  socket.event("typing.set").reply();
  socket.event("typing.watch").reply();
  socket.event("message.create").reply(({ chatRoomId, clientId, content, attachmentIds = [], replyToId }) => {
    const attachments = attachmentIds.map((id) => buildAttachment({ id }));
    return (
      history(chatRoomId).find((message) => message.clientId === clientId) ??
      add(chatRoomId, {
        senderUserId: chat.me.id,
        clientId,
        content,
        attachments,
        replyToId,
        createdAt: now(),
      })
    );
  });

  return chat;
}
