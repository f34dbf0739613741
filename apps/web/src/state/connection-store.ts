import type { ConnectionState } from "@repo/client";
import { defineStore } from "@repo/provider";
import { ApiClient } from "./api-client.ts";

/** Keeps the socket open for as long as someone is signed in. */
export const ConnectionStore = defineStore<{ status: ConnectionState; retryNow(): void }>(
  "ConnectionStore",
  ({ set, read, observe, effect }) => {
    const { socket } = read(ApiClient);

    effect(() => {
      void socket.connect();
      return socket.disconnect;
    });
    observe(socket.state, (status) => set({ status }));

    return { status: "connecting", retryNow: socket.retryNow };
  },
);

export function useIsConnected(): boolean {
  return ConnectionStore.useSelect((connection) => connection.status === "connected");
}
