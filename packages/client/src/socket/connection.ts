import { ApiError } from "../api-error.ts";
import { backoffMs } from "../backoff.ts";
import { isOffline, onTabShown, onWindowEvent } from "../browser.ts";
import type { CallOptions } from "../call.ts";
import { createDeferred, type Deferred } from "../deferred.ts";
import { createEmitter, createObservable, type Observable, type Unsubscribe } from "../observable.ts";
import { type Link, type LinkSettings, noConnection, openLink } from "./link.ts";

export type ConnectionState = "idle" | "connecting" | "connected" | "reconnecting" | "offline" | "signed-out";

export type Connection = {
  state: Observable<ConnectionState>;
  /**
   * Connects, and keeps reconnecting until `disconnect()` or the end of the session.
   * The promise tells how the first try went, and is safe to ignore.
   */
  connect(): Promise<void>;
  disconnect(): void;
  /** Cuts short the wait before the next try. */
  retryNow(): void;
  /** One round trip. Every event that the server sent before its answer has arrived by then. */
  ping(options?: CallOptions): Promise<void>;
  /** Runs now if connected, and after each reconnect: the place to repeat what lasts for one connection. */
  onConnect(listener: () => void): Unsubscribe;
  /**
   * Runs whenever events may have been missed: after each connect, every 30 s, and when the tab wakes. With `rarely`,
   * it is every 10 minutes in place of 30 s: for what every idle tab holds, and can bear to be late.
   */
  onRefresh(listener: () => void, options?: { rarely?: boolean }): Unsubscribe;
};

const refreshMs = 30_000;
const ticksPerRareRefresh = 20;
const probeMs = 5_000;

/** Keeps one link open, replacing it whenever it fails. */
export function createConnection(
  settings: LinkSettings,
  onEvent: (name: string, payload: unknown) => void,
): Connection & Pick<Link, "send"> {
  const state = createObservable<ConnectionState>("idle");
  const connected = createEmitter();
  const refresh = createEmitter<[isRareToo: boolean]>();
  let link: Link | undefined;
  let nextTry: Deferred<void> | undefined;
  let failures = 0;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;
  let refreshTimer: ReturnType<typeof setInterval> | undefined;
  let browserListeners: Unsubscribe[] = [];

  const isStopped = (): boolean => state.get() === "idle" || state.get() === "signed-out";

  function open(): void {
    clearTimeout(retryTimer);
    link ??= openLink(settings, { onOpen, onEvent, onClose });
  }

  function onOpen(): void {
    failures = 0;
    // From a random start, since clients that reconnected together would otherwise keep asking together.
    let ticks = Math.floor(Math.random() * ticksPerRareRefresh);
    refreshTimer = setInterval(() => refresh.emit(++ticks % ticksPerRareRefresh === 0), refreshMs);
    nextTry?.resolve();
    nextTry = undefined;
    state.set("connected");
    connected.emit();
    refresh.emit(true);
  }

  function onClose(error: ApiError): void {
    link = undefined;
    clearInterval(refreshTimer);
    nextTry?.reject(error);
    nextTry = undefined;

    if (error.code === "ABORTED" || error.code === "UNAUTHORIZED") {
      clearTimeout(retryTimer);
      for (const stopListening of browserListeners) stopListening();
      state.set(error.code === "ABORTED" ? "idle" : "signed-out");
    } else {
      // Also while offline: the browser's word is about the internet, and the API may be on this machine.
      retryTimer = setTimeout(open, backoffMs(++failures, error.retryAfter));
      state.set(isOffline() ? "offline" : "reconnecting");
    }
  }

  function close(error: ApiError): void {
    if (link) link.close(error);
    else onClose(error);
  }

  function onOffline(): void {
    if (link) link.close(noConnection(settings.url));
    else state.set("offline");
  }

  function onWake(): void {
    retryNow();
    if (state.get() !== "connected") return;
    refresh.emit(true);
    // Sleep or a change of network often kills a link silently, and the next heartbeat may be far off.
    const probed = link;
    ping({ timeoutMs: probeMs }).catch((error: ApiError) => probed?.close(error));
  }

  function connect(): Promise<void> {
    if (state.get() === "connected") return Promise.resolve();
    nextTry ??= createDeferred();
    const { promise } = nextTry;
    // So that a caller who ignores it causes no unhandled rejection.
    promise.catch(() => {});
    open();
    if (isStopped()) {
      failures = 0;
      browserListeners = [
        onWindowEvent("offline", onOffline),
        onWindowEvent("online", onWake),
        onTabShown(onWake),
      ];
      state.set("connecting");
    }
    return promise;
  }

  function retryNow(): void {
    if (isStopped() || link) return;
    open();
    if (!isOffline()) state.set("reconnecting");
  }

  async function send(name: string, payload: unknown, options?: CallOptions): Promise<unknown> {
    // Nothing is queued: only the caller knows whether an event is still wanted later.
    if (!link || state.get() !== "connected") throw noConnection(settings.url);
    return link.send(name, payload, options);
  }

  async function ping(options?: CallOptions): Promise<void> {
    // The server answers even an event that it does not know, and any answer will do.
    await send("ping", {}, options);
  }

  return {
    state,
    connect,
    disconnect: () => close(new ApiError("ABORTED", "The socket was disconnected before it connected.")),
    retryNow,
    ping,
    send,
    onRefresh: (listener, { rarely = false } = {}) =>
      refresh.on((isRareToo) => (isRareToo || !rarely) && listener()),
    onConnect(listener) {
      if (state.get() === "connected") listener();
      return connected.on(listener);
    },
  };
}
