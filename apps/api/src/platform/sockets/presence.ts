import type { Lifecycle } from "../../core/lifecycle.ts";
import type { RedisConnections } from "../redis/redis.ts";
import { sharePresence } from "../redis/shared-presence.ts";

type Listener = (userId: string, online: boolean) => void;

/** A user is online while they have a socket on any node. */
export type Presence = {
  socketOpened(userId: string): void;
  socketClosed(userId: string): void;
  countSocketsHere(userId: string): number;
  findOnline(userIds: string[]): Promise<Set<string>>;
  onChange(listener: Listener): void;
};

export function createPresence(redis: RedisConnections | undefined, lifecycle: Lifecycle): Presence {
  const socketCounts = new Map<string, number>();
  const listeners: Listener[] = [];
  const shared = redis && sharePresence(redis, lifecycle, () => [...socketCounts.keys()]);
  const countSocketsHere = (userId: string): number => socketCounts.get(userId) ?? 0;

  async function findOnline(userIds: string[]): Promise<Set<string>> {
    const elsewhere = await shared?.findOnOtherNodes(userIds);
    return new Set(userIds.filter((id) => socketCounts.has(id) || elsewhere?.has(id)));
  }

  function announce(userId: string): void {
    lifecycle.inBackground(async () => {
      await shared?.set(userId, socketCounts.has(userId));
      const online = (await findOnline([userId])).has(userId);
      for (const listener of listeners) listener(userId, online);
    });
  }

  return {
    countSocketsHere,
    findOnline,
    onChange: (listener) => void listeners.push(listener),

    socketOpened(userId) {
      const count = countSocketsHere(userId) + 1;
      socketCounts.set(userId, count);
      if (count === 1) announce(userId);
    },

    socketClosed(userId) {
      const count = countSocketsHere(userId) - 1;
      if (count > 0) {
        socketCounts.set(userId, count);
      } else {
        socketCounts.delete(userId);
        announce(userId);
      }
    },
  };
}
