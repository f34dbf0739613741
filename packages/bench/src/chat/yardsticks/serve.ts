import { randomUUID } from "node:crypto";
import { createServer } from "node:http";
import type { Message, NewMessage, Reply } from "@repo/models";
import { Server } from "socket.io";

/** Resolves to the message's number, or throws to refuse it. */
type Store = (message: Omit<Message, "seq" | "version">) => number | Promise<number>;

/** What both yardsticks share: socket.io rooms, a handshake that believes the client, and the API's wire format. */
export function serve(parse: (payload: NewMessage) => NewMessage, store: Store): void {
  const http = createServer();
  const io = new Server(http);

  io.on("connection", (socket) => {
    const { userId, chatRoomId } = socket.handshake.auth;
    socket.join(chatRoomId);

    socket.on("message.create", async (payload: NewMessage, reply: (reply: Reply<Message>) => void) => {
      const { chatRoomId, clientId, content } = parse(payload);
      const draft = {
        id: randomUUID(),
        chatRoomId,
        senderUserId: userId,
        receiverUserId: null,
        clientId,
        content,
        attachments: [],
        replyToId: null,
        reactions: [],
        createdAt: new Date().toISOString(),
        editedAt: null,
        deletedAt: null,
      };
      const seq = await store(draft);
      const message = { ...draft, seq, version: seq };
      io.to(chatRoomId).emit("message.created", { chatRoomId, messages: [message] });
      reply({ ok: true, data: message });
    });
  });

  http.listen({ port: Number(process.env.PORT), backlog: 4096 });
}
