import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Id, QueryInt, SearchText, Text, Time, tooLong } from "../fields.ts";
import { constantMsg, msg } from "../language/index.ts";
import { PageQuery, PageSize, pageOf } from "../page.ts";
import { Attachment } from "./attachments.ts";
import { chatLimits } from "./limits.ts";

export const Reaction = z.object({ emoji: z.string(), userIds: z.array(Id) }).meta({ id: "Reaction" });
export type Reaction = z.infer<typeof Reaction>;

export const Message = z
  .object({
    id: Id,
    chatRoomId: Id,
    senderUserId: Id,
    receiverUserId: Id.nullable().describe("The other person, in a direct room"),
    clientId: z.string(),
    seq: z.int().describe("Its place in the room: 1, 2, 3…"),
    version: z.int().describe("The room's version when this message last changed"),
    content: z.string().describe("Empty once deleted"),
    attachments: z.array(Attachment),
    // The defaults are for reading an older server, which sends neither.
    replyToId: Id.nullable().default(null).describe("The message that this one replies to"),
    reactions: z.array(Reaction).default([]).describe("In order of first use"),
    createdAt: Time,
    editedAt: Time.nullable(),
    deletedAt: Time.nullable(),
  })
  .meta({ id: "Message" });
export type Message = z.infer<typeof Message>;

export const MessagePage = pageOf(Message)
  .extend({
    searchedBackTo: Time.optional().describe(
      "A search stopped at this time, before the page was full. `nextCursor` goes on from there.",
    ),
  })
  .meta({ id: "MessagePage" });

export const MessageBatch = z
  .object({ chatRoomId: Id, messages: z.array(Message) })
  .meta({ id: "MessageBatch" });
export type MessageBatch = z.infer<typeof MessageBatch>;

export const MessageChanges = z
  .object({
    items: z.array(Message),
    version: z.int().describe("The next `since`"),
    hasMore: z.boolean(),
  })
  .meta({ id: "MessageChanges" });
export type MessageChanges = z.infer<typeof MessageChanges>;

export const MessageContent = Text.max(chatLimits.message, tooLong(chatLimits.message));

const MessageDraft = z
  .object({
    clientId: Text.min(1)
      .max(chatLimits.clientId, tooLong(chatLimits.clientId))
      .describe("Unique per room and sender. Repeating it returns the stored message."),
    content: MessageContent,
    attachmentIds: z
      .array(Id)
      .max(
        chatLimits.attachmentsPerMessage,
        constantMsg("At most {max, plural, one {# attachment} other {# attachments}}", {
          max: chatLimits.attachmentsPerMessage,
        }),
      )
      .optional(),
    replyToId: Id.nullish().describe("A message of the same room, even a deleted one"),
  })
  .refine((draft) => draft.content.trim() !== "" || Boolean(draft.attachmentIds?.length), {
    path: ["content"],
    error: msg("Write something or attach a file"),
  });

export const NewMessage = MessageDraft.safeExtend({ chatRoomId: Id }).meta({ id: "NewMessage" });
export type NewMessage = z.infer<typeof NewMessage>;

const errors = ["FORBIDDEN", "NOT_FOUND"] as const;

export const messagesContract = defineContract({
  routes: {
    listMessages: {
      method: "get",
      path: "/chat-rooms/:id/messages",
      summary: "Read a room's history, newest first",
      params: ById,
      query: PageQuery.extend({ beforeSeq: QueryInt.optional().describe("Start below this `seq`") }),
      response: MessagePage,
      errors,
    },
    listMessagesById: {
      method: "get",
      path: "/chat-rooms/:id/messages/by-id",
      summary: "Read the messages that replies quote; ids that the room does not have are left out",
      params: ById,
      query: z.object({
        ids: z
          .array(Id)
          .max(
            chatLimits.messagesById,
            constantMsg("At most {max, plural, one {# id} other {# ids}}", { max: chatLimits.messagesById }),
          ),
      }),
      response: z.object({ items: z.array(Message) }).meta({ id: "MessageList" }),
      errors,
    },
    listChanges: {
      method: "get",
      path: "/chat-rooms/:id/changes",
      summary: "Catch up: the messages created or changed after a version",
      params: ById,
      query: z.object({ since: QueryInt, limit: PageSize }),
      response: MessageChanges,
      errors,
    },
    createMessage: {
      method: "post",
      path: "/chat-rooms/:id/messages",
      summary: "Send a message",
      params: ById,
      body: MessageDraft,
      response: Message,
      errors,
    },
    editMessage: {
      method: "patch",
      path: "/messages/:id",
      summary: "Edit my message",
      params: ById,
      body: z.object({ content: MessageContent }),
      response: Message,
      errors: [...errors, "CONFLICT"],
    },
    deleteMessage: {
      method: "delete",
      path: "/messages/:id",
      summary: "Delete my message; it keeps its place and loses its content and reactions",
      params: ById,
      response: Message,
      errors,
    },
    searchMessages: {
      method: "get",
      path: "/messages/search",
      summary: "Find text in my rooms, newest first",
      query: PageQuery.extend({ q: SearchText.min(1, msg("Must not be empty")), chatRoomId: Id.optional() }),
      response: MessagePage,
      errors,
    },
  },
  clientEvents: {
    "message.create": { summary: "Send a message", payload: NewMessage, reply: Message, errors },
  },
  serverEvents: {
    "message.created": { summary: "Messages were sent to one of my rooms", payload: MessageBatch },
    "message.updated": { summary: "Messages were edited, deleted or reacted to", payload: MessageBatch },
  },
});
