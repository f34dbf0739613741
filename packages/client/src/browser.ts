import type { Unsubscribe } from "./observable.ts";

// Declared here, not taken from TypeScript's DOM library, so that Node programs can import these sources.
declare const window: EventTarget | undefined;
declare const document: (EventTarget & { visibilityState: string }) | undefined;
declare const navigator:
  | { onLine?: boolean; locks?: { request(name: string, work: () => Promise<void>): Promise<void> } }
  | undefined;

/** Makes the tabs of a browser take turns. Pages served over plain HTTP cannot, so `work` must be safe to repeat. */
export function withLock(name: string, work: () => Promise<void>): Promise<void> {
  const locks = typeof navigator === "undefined" ? undefined : navigator.locks;
  return locks ? locks.request(name, work) : work();
}

/** True only if the browser is sure of it. */
export function isOffline(): boolean {
  return typeof navigator !== "undefined" && navigator.onLine === false;
}

/** Does nothing outside a browser. */
export function onWindowEvent(
  type: "online" | "offline" | "storage",
  listener: (event: Event & { key?: string | null }) => void,
): Unsubscribe {
  // React Native has a `window` without events.
  if (typeof window === "undefined" || !window.addEventListener) return () => {};
  window.addEventListener(type, listener);
  return () => window.removeEventListener(type, listener);
}

/** Does nothing outside a browser. */
export function onTabShown(listener: () => void): Unsubscribe {
  if (typeof document === "undefined") return () => {};
  const onChange = (): void => {
    if (document.visibilityState === "visible") listener();
  };
  document.addEventListener("visibilitychange", onChange);
  return () => document.removeEventListener("visibilitychange", onChange);
}
