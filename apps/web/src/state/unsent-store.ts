import type { Phrase } from "@repo/models/language";
import { defineStore } from "@repo/provider";
import { onLanguageChange, translate } from "../language/current-language.ts";
import { onWindowEvent } from "./on-window-event.ts";

/** `describe` words a count, as in "2 photos". Two nouns do too, but only for languages with a single plural. */
type Wording = { describe(count: number): Phrase } | { one: string; many: string };

type Kind = Wording & {
  count(): number;
  /** How many of them are on their way, and not refused. Default: all. */
  countWaiting?(): number;
  /** Whether they would outlive this page. If not, closing it asks first. Default: they would. */
  isKept?(): boolean;
};

type UnsentState = {
  /** Counts this kind until the returned function is called. */
  track(kind: Kind): () => void;
  /** What there is now, in the page's language, such as `["1 message", "2 changes"]`. */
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

function describe(wording: Wording, count: number): string {
  if ("describe" in wording) return translate(wording.describe(count));
  return translate("{count, plural, one {# {noun}} other {# {nouns}}}", {
    count,
    noun: translate(wording.one),
    nouns: translate(wording.many),
  });
}

/**
 * What the server does not have yet. The shell shows it, and warns before signing out erases it for good.
 *
 * @example
 * const describe = (count: number): Phrase => msg("{count, plural, one {# photo} other {# photos}}", { count });
 * effect(() => unsent.track({ describe, count: () => get().waiting.length }));
 */
export const UnsentStore = defineStore<UnsentState>("UnsentStore", ({ get, set, effect }) => {
  const kinds = new Set<Kind>();
  let waitingSince: number | undefined;
  let hasAskedToPersist = false;

  const list = (countOf: (kind: Kind) => number): string[] =>
    [...kinds].flatMap((kind) => {
      const count = countOf(kind);
      return count > 0 ? describe(kind, count) : [];
    });
  const countWaiting = (kind: Kind): number => kind.countWaiting?.() ?? kind.count();
  const isAtRisk = (): boolean => [...kinds].some((kind) => kind.isKept?.() === false && kind.count() > 0);

  function check(): void {
    const total = [...kinds].reduce((sum, kind) => sum + countWaiting(kind), 0);
    waitingSince = total > 0 ? (waitingSince ?? Date.now()) : undefined;
    const waiting =
      total > 0
        ? translate("{total, plural, one {{unsent} waits} other {{unsent} wait}}", {
            total,
            unsent: list(countWaiting),
          })
        : "";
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
  effect(() => onLanguageChange(check));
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
