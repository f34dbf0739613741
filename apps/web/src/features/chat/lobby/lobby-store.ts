import type { LobbyRoom } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, type PagedList, pagedList } from "#kit";

export const LobbyStore = defineStore<PagedList<LobbyRoom>>("LobbyStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const rooms = pagedList(store, api.listLobby);

  // It fails only without a connection, and the next connection starts over.
  const watch = (isWatching: boolean): Promise<void> =>
    socket.emit("lobby.watch", { isWatching }).catch(() => {});

  // Fetches once watching, so that no change falls between the two.
  store.effect(() => socket.onConnect(() => watch(true).then(rooms.refresh)));
  store.effect(() => () => watch(false));
  store.effect(() => socket.on("lobby.changed", rooms.refresh));
  store.effect(() => socket.onRefresh(rooms.refresh));

  return rooms;
});
