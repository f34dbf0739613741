import type { Unsubscribe } from "../observable.ts";
import type { Context } from "./context.ts";

type SocketOwner = {
  /** Whether the socket is connected, and known to be signed in as this chat's user. The first call finds out. */
  isMe(): boolean;
  start(): Unsubscribe;
};

/** Tabs share one cookie, so a socket that reconnects may come back as whoever signed in last. */
export function watchSocketOwner(
  { api, socket, userId, scheduler }: Context,
  handlers: { trySending(): void; onSomeoneElse(): void },
): SocketOwner {
  let connection: { ownerId?: string } | undefined;

  const identify = scheduler.createTask(async () => {
    const asked = connection;
    if (!asked) return;
    asked.ownerId ??= (await api.getMe()).id;
    if (asked !== connection) return;
    if (asked.ownerId === userId) handlers.trySending();
    else handlers.onSomeoneElse();
  });

  // Nobody is asked until there is something to send.
  function recheck(): void {
    if (connection?.ownerId) identify.runNow();
    else if (connection) handlers.trySending();
  }

  function onStateChange(): void {
    connection = socket.state.get() === "connected" ? {} : undefined;
    recheck();
  }

  return {
    isMe() {
      if (connection && !connection.ownerId) identify.request();
      return connection?.ownerId === userId;
    },
    start() {
      const subscriptions = [socket.state.subscribe(onStateChange), socket.onRefresh(recheck)];
      onStateChange();
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
        connection = undefined;
      };
    },
  };
}
