import type { Page } from "@repo/models";
import type { StoreContext } from "@repo/provider";

export type PagedList<Item> = Page<Item> & {
  status: "loading" | "ready" | "failed";
  error?: unknown;
  /** What `items` were found for. */
  query: string;
  isLoadingMore: boolean;
  search(query: string): void;
  loadMore(): void;
  /** Fetches what is shown again, keeping it on show meanwhile. Cheap to call on every event. */
  refresh(): void;
};

type FetchPage<Item> = (
  query: { q?: string; cursor?: string },
  options: { signal: AbortSignal },
) => Promise<Page<Item>>;

const settleMs = 200;

/**
 * The state of a searchable list that the API serves by page.
 *
 * @example
 * defineStore<PagedList<User>>("Users", (store) => pagedList(store, store.read(ApiClient).api.listUsers));
 */
export function pagedList<Item>(
  { get, set, effect }: StoreContext<PagedList<Item>>,
  fetchPage: FetchPage<Item>,
): PagedList<Item> {
  let query = "";
  let pageCount = 1;
  let request: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStale = false;

  function cancel(): void {
    request?.abort();
    clearTimeout(timer);
    request = timer = undefined;
  }

  /** Adds `count` pages to `start`, or begins afresh without one. */
  async function load(count: number, start?: Page<Item>): Promise<void> {
    cancel();
    request = new AbortController();
    const { signal } = request;
    const isInBackground = !start && get().status === "ready" && get().query === query;
    if (!start) isStale = false;

    try {
      let items = start?.items ?? [];
      let nextCursor = start?.nextCursor ?? null;
      for (let pages = 0; pages === 0 || (pages < count && nextCursor); pages++) {
        const page = await fetchPage({ q: query || undefined, cursor: nextCursor ?? undefined }, { signal });
        items = [...items, ...page.items];
        nextCursor = page.nextCursor;
      }
      if (!signal.aborted) set({ status: "ready", items, nextCursor, query, isLoadingMore: false });
    } catch (error) {
      if (!signal.aborted && !isInBackground) set({ status: "failed", error, isLoadingMore: false });
    }
    if (signal.aborted) return;
    request = undefined;
    if (isStale) loadSoon();
  }

  function loadSoon(): void {
    if (!request) timer ??= setTimeout(() => load(pageCount), settleMs);
  }

  effect(() => {
    void load(pageCount);
    return cancel;
  });

  return {
    status: "loading",
    items: [],
    nextCursor: null,
    query,
    isLoadingMore: false,
    search(text) {
      query = text.trim();
      pageCount = 1;
      cancel();
      loadSoon();
    },
    loadMore() {
      if (get().query !== query) return;
      pageCount++;
      set({ isLoadingMore: true });
      void load(1, get());
    },
    refresh() {
      if (get().status === "failed") set({ status: "loading" });
      isStale = true;
      loadSoon();
    },
  };
}
