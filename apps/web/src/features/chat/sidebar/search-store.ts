import type { Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, type PagedList, pagedList } from "#kit";

/** `searchedBackTo` is set while the search has stopped short of the oldest message. */
type SearchState = PagedList<Message> & { searchedBackTo?: string };

export const SearchStore = defineStore<SearchState>("SearchStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const hits = pagedList<Message>(store, async ({ q, cursor }, options) => {
    if (!q) return { items: [], nextCursor: null };
    const page = await api.searchMessages({ q, cursor }, options);
    store.set({ searchedBackTo: page.searchedBackTo });
    return page;
  });

  // A hit must not outlive its text.
  store.effect(() =>
    socket.on("message.updated", ({ messages }) => {
      if (store.get().items.some((hit) => messages.some(({ id }) => id === hit.id))) hits.refresh();
    }),
  );

  return hits;
});
