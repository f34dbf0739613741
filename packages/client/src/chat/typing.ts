import { chatLimits } from "@repo/models";
import { createObservable, type Observable, type Unsubscribe } from "../observable.ts";
import type { Socket } from "../socket/socket.ts";

export type Typing = {
  /** The others who are typing in the room. */
  userIds: Observable<string[]>;
  /** Call with `true` on every keystroke, and with `false` when the draft is sent or emptied. */
  set(isTyping: boolean): void;
  start(): void;
  stop(): void;
};

/** A socket watches one room at a time. This says whose turn it is. */
export type TypingWatch = { holder?: Typing };

const expiryMs = chatLimits.typingSeconds * 1000;
const repeatMs = expiryMs / 2;

// Typing is disposable: nothing is retried or reported.
const ignore = (): void => {};

export function createTyping(socket: Socket, watch: TypingWatch, chatRoomId: string): Typing {
  const userIds = createObservable<string[]>([]);
  const expiries = new Map<string, ReturnType<typeof setTimeout>>();
  let subscriptions: Unsubscribe[] = [];
  let announcedAt: number | undefined;

  function hear(userId: string, isTyping: boolean): void {
    clearTimeout(expiries.get(userId));
    if (isTyping) expiries.set(userId, setTimeout(hear, expiryMs, userId, false));
    else expiries.delete(userId);
    if (expiries.size !== userIds.get().length) userIds.set([...expiries.keys()]);
  }

  function set(isTyping: boolean): void {
    const now = performance.now();
    const isKnown = isTyping ? now - (announcedAt ?? -Infinity) < repeatMs : announcedAt === undefined;
    if (isKnown) return;
    announcedAt = isTyping ? now : undefined;
    socket.emit("typing.set", { chatRoomId, isTyping }).catch(ignore);
  }

  function start(): void {
    if (subscriptions.length > 0) return;
    watch.holder = typing;
    subscriptions = [
      socket.onConnect(() => {
        if (watch.holder === typing) socket.emit("typing.watch", { chatRoomId }).catch(ignore);
      }),
      socket.on("typing.changed", (event) => {
        if (event.chatRoomId === chatRoomId) hear(event.userId, event.isTyping);
      }),
      socket.on("message.created", (event) => {
        if (event.chatRoomId === chatRoomId)
          for (const message of event.messages) hear(message.senderUserId, false);
      }),
    ];
  }

  function stop(): void {
    for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
    for (const userId of userIds.get()) hear(userId, false);
    set(false);
    if (watch.holder !== typing) return;
    watch.holder = undefined;
    socket.emit("typing.watch", { chatRoomId: null }).catch(ignore);
  }

  const typing: Typing = { userIds, set, start, stop };
  return typing;
}
