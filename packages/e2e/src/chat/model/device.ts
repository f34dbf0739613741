import type { TestUser } from "@repo/api/testing";
import type { Client } from "@repo/client";
import { type Chat, createChat, type OutboxEntry, type Timeline } from "@repo/client/chat";
import type { ChatRoom, Message } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";

/** One user's browser, with every room open at once. */
export type Device = {
  user: TestUser;
  client: Client;
  chat: Chat;
  timelines: Map<string, Timeline>;
  /** Everything that was written here, in order. */
  written: OutboxEntry[];
  /** Each moment at which the state was wrong in itself, whatever the server has. */
  glitches: string[];
  /** Starts afresh, keeping only the storage. */
  reload(): void;
  close(): void;
};

export function openDevice(user: TestUser, client: Client, roomIds: string[]): Device {
  const storage = createMemoryStorage();
  const glitches: string[] = [];

  function load(): Pick<Device, "chat" | "timelines"> {
    const chat = createChat({ client, userId: user.id, storage });
    const timelines = new Map(roomIds.map((id) => [id, chat.createTimeline(id)]));

    let rooms: ChatRoom[] = [];
    chat.rooms.subscribe(({ items }) => {
      if (wentBack(rooms, items, ["version", "revision", "lastReadSeq"]))
        glitches.push("A room went back in time");
      rooms = items;
    });
    for (const timeline of timelines.values()) {
      let shown: Message[] = [];
      let quotes: Message[] = [];
      timeline.state.subscribe(({ messages, quoted }) => {
        if (wentBack(shown, messages, ["version"])) glitches.push("A timeline went back in time");
        if (hasHole(messages)) glitches.push("A timeline had a hole");
        if (wentBack(quotes, [...quoted.values()], ["version"])) glitches.push("A quote went back in time");
        shown = messages;
        quotes = [...quoted.values()];
      });
      timeline.start();
    }
    client.socket.connect();
    chat.start(roomIds[0]);
    return { chat, timelines };
  }

  const device: Device = {
    user,
    client,
    written: [],
    glitches,
    ...load(),
    reload() {
      device.close();
      Object.assign(device, load());
    },
    close() {
      device.chat.stop();
      client.socket.disconnect();
    },
  };
  return device;
}

function wentBack<Key extends string, Item extends { id: string } & Record<Key, number>>(
  before: Item[],
  after: Item[],
  counters: Key[],
): boolean {
  const earlier = new Map(before.map((item) => [item.id, item]));
  return after.some((item) => counters.some((key) => item[key] < (earlier.get(item.id)?.[key] ?? 0)));
}

function hasHole(messages: Message[]): boolean {
  return messages.some((message, index) => message.seq - index !== messages[0]?.seq);
}
