import { defineStore } from "@repo/provider";

type Kind = { one: string; many: string; count(): number };

type UnsentState = {
  /** Counts this kind until the returned function is called. */
  track(kind: Kind): () => void;
  /** What there is now, such as `["1 message", "2 changes"]`. */
  list(): string[];
};

/**
 * What the server does not have yet, and signing out would so erase for good.
 *
 * @example effect(() => unsent.track({ one: "photo", many: "photos", count: () => get().waiting.length }));
 */
export const UnsentStore = defineStore<UnsentState>("UnsentStore", () => {
  const kinds = new Set<Kind>();

  return {
    track(kind) {
      kinds.add(kind);
      return () => void kinds.delete(kind);
    },
    list: () =>
      [...kinds]
        .filter(({ count }) => count() > 0)
        .map(({ one, many, count }) => `${count()} ${count() === 1 ? one : many}`),
  };
});
