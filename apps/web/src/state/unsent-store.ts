import { defineStore } from "@repo/provider";
import { onWindowEvent } from "./on-window-event.ts";

type Kind = {
  one: string;
  many: string;
  count(): number;
  /** How many of them are on their way, and not refused. Default: all. */
  countWaiting?(): number;
  /** Whether they would outlive this page. If not, closing it asks first. Default: they would. */
  isKept?(): boolean;
};

type UnsentState = {
  /** Counts this kind until the returned function is called. */
  track(kind: Kind): () => void;
  /** What there is now, such as `["1 message", "2 changes"]`. */
  list(): string[];
  /** What is on its way, such as "1 message and 2 changes wait". Empty if nothing is. */
  waiting: string;
  /** Something has been on its way for longer than saving takes. */
  isOverdue: boolean;
  /** Closing the page would lose something. */
  isAtRisk: boolean;
};

const checkMs = 500;

const overdueMs = 2000;

/**
 * What the server does not have yet. The shell shows it, and warns before signing out erases it for good.
 *
 * @example effect(() => unsent.track({ one: "photo", many: "photos", count: () => get().waiting.length }));
 */
export const UnsentStore = defineStore<UnsentState>("UnsentStore", ({ get, set, effect }) => {
  const kinds = new Set<Kind>();
  let waitingSince: number | undefined;
  let hasAskedToPersist = false;

  const list = (countOf: (kind: Kind) => number): string[] =>
    [...kinds].flatMap((kind) => {
      const count = countOf(kind);
      return count > 0 ? `${count.toLocaleString()} ${count === 1 ? kind.one : kind.many}` : [];
    });
  const countWaiting = (kind: Kind): number => kind.countWaiting?.() ?? kind.count();
  const isAtRisk = (): boolean => [...kinds].some((kind) => kind.isKept?.() === false && kind.count() > 0);

  function check(): void {
    const total = [...kinds].reduce((sum, kind) => sum + countWaiting(kind), 0);
    waitingSince = total > 0 ? (waitingSince ?? Date.now()) : undefined;
    const waiting = total > 0 ? `${list(countWaiting).join(" and ")} ${total === 1 ? "waits" : "wait"}` : "";
    const isOverdue = waitingSince !== undefined && Date.now() - waitingSince >= overdueMs;
    const before = get();
    if (waiting !== before.waiting || isOverdue !== before.isOverdue || isAtRisk() !== before.isAtRisk) {
      set({ waiting, isOverdue, isAtRisk: isAtRisk() });
    }
    if (isOverdue || (total > 0 && !navigator.onLine)) askToPersist();
  }

  /** Or else the browser may erase the site's storage when it needs room. Firefox asks its user, so not before it matters. */
  function askToPersist(): void {
    if (hasAskedToPersist) return;
    hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => {});
  }

  // A kind only has to count, and need not say when that changes.
  effect(() => {
    const timer = setInterval(check, checkMs);
    return () => clearInterval(timer);
  });
  effect(() => onWindowEvent("beforeunload", (event) => isAtRisk() && event.preventDefault()));

  return {
    waiting: "",
    isOverdue: false,
    isAtRisk: false,
    list: () => list((kind) => kind.count()),
    track(kind) {
      kinds.add(kind);
      return () => void kinds.delete(kind);
    },
  };
});
