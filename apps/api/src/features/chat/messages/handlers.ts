import type { messagesContract } from "@repo/models";
import type { Handlers } from "#kit";
import type { MessagesService } from "./service.ts";

export const messagesHandlers = (messages: MessagesService): Handlers<typeof messagesContract> => ({
  listMessages: ({ id, ...query }, { userId }) => messages.list(userId, id, query),
  listMessagesById: async ({ id, ids }, { userId }) => ({ items: await messages.listById(userId, id, ids) }),
  listChanges: ({ id, since, limit }, { userId }) => messages.listChanges(userId, id, since, limit),
  searchMessages: (query, { userId }) => messages.search(userId, query),
  createMessage: ({ id, ...draft }, { userId }) => messages.send(userId, { ...draft, chatRoomId: id }),
  editMessage: ({ id, content }, { userId }) => messages.edit(userId, id, content),
  deleteMessage: ({ id }, { userId }) => messages.delete(userId, id),
  "message.create": (message, { userId }) => messages.send(userId, message),
});
