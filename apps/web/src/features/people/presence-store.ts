import { limits, type User } from "@repo/models";
import { defineStore } from "@repo/provider";
import { useEffect } from "react";
import { ApiClient, useIsConnected } from "#kit";
import { createInterest } from "./interest.ts";

type PresenceState = { isOnline: Record<string, boolean>; follow(id: string): () => void };

/** Who is online, among the people on screen. The server tells a socket only of those that it watches. */
export const PresenceStore = defineStore<PresenceState>("PresenceStore", ({ get, set, read, effect }) => {
  const { socket } = read(ApiClient);
  const onScreen = createInterest();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function watch(): Promise<void> {
    if (socket.state.get() !== "connected") return;
    const userIds = onScreen.ids().slice(-limits.watchedUsers);
    // If this fails, the next refresh repeats it.
    const reply = await socket.emit("presence.watch", { userIds }).catch(() => undefined);
    if (reply)
      set({ isOnline: Object.fromEntries(userIds.map((id) => [id, reply.onlineUserIds.includes(id)])) });
  }

  // A list mounts many people at once, and one request covers them all.
  function watchSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(watch, 50);
  }

  effect(() => () => clearTimeout(timer));
  effect(() => socket.onConnect(watchSoon));
  effect(() => socket.onRefresh(watchSoon, { rarely: true }));
  effect(() =>
    socket.on("presence.changed", ({ userId, online }) =>
      set({ isOnline: { ...get().isOnline, [userId]: online } }),
    ),
  );

  return {
    isOnline: {},
    follow(id) {
      watchSoon();
      return onScreen.add(id);
    },
  };
});

/** False for everyone while there is no connection, since nothing would tell of their leaving. */
export function useIsOnline({ id, online }: User): boolean {
  const { follow } = PresenceStore.useRead();
  useEffect(() => follow(id), [follow, id]);

  const wasOnline = PresenceStore.useSelect(({ isOnline }) => isOnline[id] ?? online);
  return useIsConnected() && wasOnline;
}
