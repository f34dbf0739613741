import type { ChatRoom, Message } from "@repo/models";
import { buildCurrentUser, type Mocks } from "@repo/testing";
import { buildChatRoom, buildMessage, type ChatMock, mockChat } from "@repo/testing/chat";
import { expect, onTestFinished } from "vitest";
import { type Client, createClient } from "../client.ts";
import { type Chat, type ChatNotice, type ChatOptions, createChat } from "./chat.ts";

type Tab = { client: Client; chat: Chat; notices: ChatNotice[]; room(): ChatRoom | undefined };

type TestChat = {
  server: ChatMock;
  /** The one room's id. */
  id: string;
  /** A started chat whose lists have loaded, and whose socket is not connected yet. */
  openTab(options?: Partial<ChatOptions>): Promise<Tab>;
  /** The same, connected, and past the refresh that follows. */
  connectTab(options?: Partial<ChatOptions>): Promise<Tab>;
  /** Pushes the event that announces each of these changes, in the order given. */
  announce(...changes: Message[]): void;
};

/** For this folder's tests: a mocked server with one room, which has `length` messages from other people. */
export function setUpChat({ http, socket }: Mocks, length = 0, settings: Partial<ChatRoom> = {}): TestChat {
  const room = buildChatRoom(settings);
  const messages = Array.from({ length }, (_, index) =>
    buildMessage({ chatRoomId: room.id, seq: index + 1 }),
  );
  const server = mockChat({ http, socket }, { me: buildCurrentUser(), rooms: [room], messages });
  let requestsUnderWay = 0;

  async function countedFetch(url: string, init: RequestInit): Promise<Response> {
    requestsUnderWay += 1;
    try {
      const response = await fetch(url, init);
      await response.clone().text();
      return response;
    } finally {
      setImmediate(() => (requestsUnderWay -= 1));
    }
  }

  async function openTab(options?: Partial<ChatOptions>): Promise<Tab> {
    const client = createClient({ url: http.url, transport: socket.transport, fetch: countedFetch });
    const chat = createChat({ client, userId: server.me.id, ...options });
    const notices: ChatNotice[] = [];
    chat.onNotice((notice) => notices.push(notice));
    chat.start();
    onTestFinished(() => {
      chat.stop();
      client.socket.disconnect();
    });
    await expect.poll(() => [chat.rooms.get().status, chat.invites.get().status]).not.toContain("loading");
    return { client, chat, notices, room: () => chat.rooms.get().items.find(({ id }) => id === room.id) };
  }

  return {
    server,
    id: room.id,
    openTab,
    async connectTab(options) {
      const tab = await openTab(options);
      await tab.client.socket.connect();
      await tab.client.socket.ping();
      await expect.poll(() => requestsUnderWay).toBe(0);
      return tab;
    },
    announce(...changes) {
      for (const change of changes) {
        const name = change.editedAt || change.deletedAt ? "message.updated" : "message.created";
        socket.push(name, { chatRoomId: change.chatRoomId, messages: [change] });
      }
    },
  };
}

/** Makes a mocked reply slow: it is computed when the request arrives, and sent on `release`. */
export function slowReply<Value>(compute: () => Value): {
  reply(): Promise<Value>;
  asked: Promise<void>;
  release(): void;
} {
  const asked = Promise.withResolvers<void>();
  const released = Promise.withResolvers<void>();
  return {
    async reply() {
      const value = compute();
      asked.resolve();
      await released.promise;
      return value;
    },
    asked: asked.promise,
    release: released.resolve,
  };
}
