import type { Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, type PagedList, pagedList } from "#kit";

export const SearchStore = defineStore<PagedList<Message>>("SearchStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const hits = pagedList(store, async ({ q, cursor }, options) =>
    q ? api.searchMessages({ q, cursor }, options) : { items: [], nextCursor: null },
  );

  // A hit must not outlive its text.
  store.effect(() =>
    socket.on("message.updated", ({ messages }) => {
      if (store.get().items.some((hit) => messages.some(({ id }) => id === hit.id))) hits.refresh();
    }),
  );

  return hits;
});
