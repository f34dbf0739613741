/** The part of `localStorage` that an outbox uses. Tabs of one device share one. */
export type MemoryStorage = {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
};

export function createMemoryStorage(items = new Map<string, string>()): MemoryStorage {
  let keys: string[] = [];

  return {
    get length() {
      return items.size;
    },
    key(index) {
      // Listed once for a pass from the first to the last. Newest first: a browser promises no order.
      if (index === 0 || keys.length !== items.size) keys = [...items.keys()].reverse();
      return keys[index] ?? null;
    },
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}
