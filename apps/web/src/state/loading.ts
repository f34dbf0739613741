import { limits, type Page, type PageQuery } from "@repo/models";

export type LoadStatus = "loading" | "ready" | "failed";

export async function fetchAll<Item>(fetchPage: (query: PageQuery) => Promise<Page<Item>>): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await fetchPage({ cursor, limit: limits.maxPageSize });
    items.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return items;
}

type Loader<Value> = {
  load(request: Promise<Value>): Promise<void>;
  /** Ignores the answers to all requests so far. */
  forget(): void;
};

/** Never shows an answer after that of a later request. */
export function createLoader<Value>(
  show: (value: Value) => void,
  fail: (error: unknown) => void,
): Loader<Value> {
  let started = 0;
  let shown = 0;

  return {
    forget() {
      shown = started;
    },
    async load(request) {
      const turn = ++started;
      try {
        const value = await request;
        if (turn <= shown) return;
        shown = turn;
        show(value);
      } catch (error) {
        if (turn === started && turn > shown) fail(error);
      }
    },
  };
}
