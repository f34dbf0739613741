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

type Holder<Item> = { get(): PagedList<Item>; set(changes: Partial<PagedList<Item>>): void };

type Pager<Item> = {
  list: PagedList<Item>;
  start(): void;
  /** Drops the answer that is on its way, and asks nothing more until `start`. */
  stop(): void;
  /** `refresh` for when the user did not ask: an error stays on show until there is an answer. */
  refetch(): void;
  /** Forgets the items, the search and how many pages were shown. */
  clear(): void;
};

const settleMs = 200;

/** Fetches a list's pages, with one request at a time, so that answers cannot overtake each other. */
export function createPager<Item>({ get, set }: Holder<Item>, fetchPage: FetchPage<Item>): Pager<Item> {
  let query = "";
  let pageCount = 1;
  let request: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStale = false;
  let isStarted = false;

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
      if (!signal.aborted)
        set({ status: "ready", error: undefined, items, nextCursor, query, isLoadingMore: false });
    } catch (error) {
      if (!signal.aborted && !isInBackground) set({ status: "failed", error, isLoadingMore: false });
    }
    if (signal.aborted) return;
    request = undefined;
    if (isStale) loadSoon();
  }

  function loadSoon(): void {
    if (isStarted && !request) timer ??= setTimeout(() => load(pageCount), settleMs);
  }

  function refetch(): void {
    isStale = true;
    loadSoon();
  }

  const empty = { items: [], nextCursor: null, query, isLoadingMore: false };

  return {
    refetch,
    start() {
      isStarted = true;
      void load(pageCount);
    },
    stop() {
      isStarted = false;
      cancel();
    },
    clear() {
      query = "";
      pageCount = 1;
      set(empty);
    },
    list: {
      ...empty,
      status: "loading",
      search(text) {
        query = text.trim();
        pageCount = 1;
        cancel();
        loadSoon();
      },
      loadMore() {
        if (!isStarted || !get().nextCursor || get().query !== query) return;
        // This cancels any refresh that is under way, which must then be made up for.
        if (request) isStale = true;
        pageCount++;
        set({ isLoadingMore: true });
        void load(1, get());
      },
      refresh() {
        if (isStarted && get().status === "failed") set({ status: "loading" });
        refetch();
      },
    },
  };
}

/**
 * The state of a searchable list that the API serves by page, for a store that decides itself when to refresh it.
 * `defineRouteStore` does both.
 *
 * @example
 * defineStore<PagedList<User>>("Users", (store) => pagedList(store, store.read(ApiClient).api.listUsers));
 */
export function pagedList<Item>(
  { get, set, effect }: StoreContext<PagedList<Item>>,
  fetchPage: FetchPage<Item>,
): PagedList<Item> {
  const pager = createPager({ get, set }, fetchPage);
  effect(() => {
    pager.start();
    return pager.stop;
  });
  return pager.list;
}
