import type { OutboxStorage } from "@repo/client/chat";

/** Stands in for `localStorage`, and keeps its items in the given map. */
export function createMemoryStorage(items = new Map<string, string>()): OutboxStorage {
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}
