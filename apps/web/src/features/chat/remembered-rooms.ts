import { ChatRoom } from "@repo/models";
import { z } from "zod";
import { recall, remember } from "#kit";

type RememberedRooms = { recall(): Promise<ChatRoom[] | undefined>; update(rooms: ChatRoom[]): void };

/** Keeps on the device which rooms are mine, so that they can be opened and written to offline. No message is kept. */
export function rememberRoomsOf(userId: string): RememberedRooms {
  const name = `chat-rooms:${userId}`;
  let stored: string | undefined;

  return {
    recall: () => recall(name, z.array(ChatRoom)),
    update(rooms) {
      // Not with every message, which changes only their order.
      const revisions = rooms
        .map(({ id, revision }) => `${id} ${revision}`)
        .sort()
        .join();
      if (revisions === stored) return;
      stored = revisions;
      remember(
        name,
        rooms.map((room) => ({ ...room, lastMessage: null, unreadCount: 0 })),
      );
    },
  };
}
