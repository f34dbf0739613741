/** The part of `localStorage` that an outbox uses. Tabs of one device share one. */
export type MemoryStorage = {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
};

export function createMemoryStorage(items = new Map<string, string>()): MemoryStorage {
  return {
    get length() {
      return items.size;
    },
    // Newest first: a browser promises no order.
    key: (index) => [...items.keys()].at(-1 - index) ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}
