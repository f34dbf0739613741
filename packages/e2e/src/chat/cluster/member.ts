import { type Client, socketIoTransport, type Transport } from "@repo/client";
import { createChat, type OutboxEntry } from "@repo/client/chat";
import { NewMessage } from "@repo/models";
import type { Account, Cluster } from "./cluster.ts";

/** A user of the real chat client, behind the balancer, with each of their rooms open. */
export type Member = Disposable & {
  client: Client;
  roomIds: string[];
  send(chatRoomId: string, content: string): void;
  /** The texts that have left the outbox, which only an acknowledgement does. */
  acknowledged(chatRoomId: string): string[];
  unsent(): OutboxEntry[];
  /** How often a text has gone over the wire. */
  tries(content: string): number;
  /** The texts in the timeline, scrolled to the top: after a restart of Postgres it holds only the latest page. */
  view(chatRoomId: string): Promise<string[]>;
};

export async function joinAsMember(cluster: Cluster, account: Account, roomIds: string[]): Promise<Member> {
  const written: OutboxEntry[] = [];
  const onTheWire: string[] = [];

  const transport: Transport = (options) => {
    const channel = socketIoTransport(options);
    return {
      ...channel,
      send(name, payload, onReply) {
        if (name === "message.create") onTheWire.push(NewMessage.parse(payload).content);
        channel.send(name, payload, onReply);
      },
    };
  };

  const client = await cluster.connect(account, cluster.balancer, { transport });
  const chat = createChat({ client, userId: account.id });
  const timelines = new Map(roomIds.map((id) => [id, chat.createTimeline(id)]));
  for (const timeline of timelines.values()) {
    timeline.setAtBottom(false);
    timeline.start();
  }
  chat.start();

  return {
    client,
    roomIds,
    send: (chatRoomId, content) => void written.push(chat.outbox.send({ chatRoomId, content })),
    unsent: chat.outbox.entries.get,
    tries: (content) => onTheWire.filter((text) => text === content).length,

    acknowledged(chatRoomId) {
      const unsent = new Set(chat.outbox.entries.get().map((entry) => entry.clientId));
      return written
        .filter((entry) => entry.chatRoomId === chatRoomId && !unsent.has(entry.clientId))
        .map((entry) => entry.content);
    },

    async view(chatRoomId) {
      const timeline = timelines.get(chatRoomId);
      if (timeline?.state.get().hasOlder) await timeline.loadOlder().catch(() => {});
      return timeline?.state.get().messages.map((message) => message.content) ?? [];
    },

    [Symbol.dispose]: chat.stop,
  };
}
