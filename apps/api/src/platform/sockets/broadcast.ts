import { type AppContract, type Contract, type EventPayload, isApiKey } from "@repo/models";
import { parseOutput } from "../../core/app-error.ts";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { Logger } from "../../core/logger.ts";
import { listCallers, type Members } from "../access/members.ts";
import type { Io, IoSocket } from "./io.ts";

type ServerEvents = AppContract["serverEvents"];

type Audience = {
  emit<Name extends keyof ServerEvents>(
    name: Name,
    payload: EventPayload<ServerEvents[Name], "output">,
  ): void;
};

/** Sets which keys of a topic a socket watches, in place of those that it watched before. */
export type Watch = (topic: string, keys: string[]) => void;

/**
 * Reaches sockets on every node, at most once: what must not be missed has to be fetchable too.
 *
 * @example broadcast.toUsers([userId]).emit("user.changed", { user });
 */
export type Broadcast = {
  /** Every person. An API key hears only of its own team. */
  toEveryone(): Audience;
  toUsers(userIds: string[]): Audience;
  /**
   * Whoever is a member when the event goes out, a moment after `emit`. A team's events keep their order among
   * themselves, but one to another audience may overtake them.
   */
  toTeam(teamId: string): Audience;
  toWatchers(topic: string, keys: string[]): Audience;
  closeSessions(sessionIds: string[]): void;
};

const userRoom = (userId: string): string => `user:${userId}`;
const sessionRoom = (sessionId: string): string => `session:${sessionId}`;
const watchRoom = (topic: string, key: string): string => `watch:${topic}:${key}`;
const apiKeysRoom = "api-keys";

export function joinOwnRooms(socket: IoSocket): void {
  if (isApiKey(socket.data.userId)) socket.join(apiKeysRoom);
  socket.join([userRoom(socket.data.userId), sessionRoom(socket.data.sessionId)]);
}

export function watch(socket: IoSocket, topic: string, keys: string[]): void {
  // Joining after the socket has gone would leave it in the room for ever.
  if (!socket.connected) return;
  const prefix = watchRoom(topic, "");
  const wanted = new Set(keys.map((key) => watchRoom(topic, key)));
  for (const room of socket.rooms) if (room.startsWith(prefix) && !wanted.has(room)) socket.leave(room);
  socket.join([...wanted.difference(socket.rooms)]);
}

export function createBroadcast(
  io: Io,
  contract: Contract,
  log: Logger,
  lifecycle: Lifecycle,
  findMembers: (teamId: string) => Promise<Members>,
): Broadcast {
  const waitingByTeam = new Map<string, ((members: Audience) => void)[]>();

  function audience(rooms: string[] | "everyone"): Audience {
    return {
      emit(name, payload) {
        // To socket.io, no rooms means everyone.
        if (rooms.length === 0) return;
        try {
          const event = contract.serverEvents[name];
          if (!event) throw new Error(`The contract has no event ${name}.`);
          const parsed = parseOutput<unknown>(name, event.payload, payload);
          (rooms === "everyone" ? io.except(apiKeysRoom) : io.to(rooms)).emit(name, parsed);
        } catch (err) {
          // The change behind the event is stored by now, so its request must not fail.
          log.error({ err }, "An event was not sent");
        }
      },
    };
  }

  // The members are read each time: a room for each team would go stale on a node that missed a removal.
  async function sendWaiting(teamId: string, waiting: ((members: Audience) => void)[]): Promise<void> {
    while (waiting.length > 0) {
      // Only those from before the read, so that no event goes to someone who was removed before it.
      const sends = waiting.splice(0);
      try {
        const members = audience(listCallers(await findMembers(teamId)).map(([userId]) => userRoom(userId)));
        for (const send of sends) send(members);
      } catch (err) {
        log.warn({ err }, "A team's events were not sent");
      }
    }
    waitingByTeam.delete(teamId);
  }

  function toTeam(teamId: string): Audience {
    return {
      emit(name, payload) {
        const waiting = waitingByTeam.get(teamId) ?? [];
        waiting.push((members) => members.emit(name, payload));
        if (waitingByTeam.has(teamId)) return;
        waitingByTeam.set(teamId, waiting);
        lifecycle.inBackground(() => sendWaiting(teamId, waiting));
      },
    };
  }

  return {
    toTeam,
    toEveryone: () => audience("everyone"),
    toUsers: (userIds) => audience(userIds.map(userRoom)),
    toWatchers: (topic, keys) => audience(keys.map((key) => watchRoom(topic, key))),

    closeSessions(sessionIds) {
      if (sessionIds.length === 0) return;
      const sockets = io.in(sessionIds.map(sessionRoom));
      // The Redis adapter reaches even this node's own sockets through Redis, which may be away.
      sockets.local.disconnectSockets(true);
      sockets.disconnectSockets(true);
    },
  };
}
