import { ApiClient, defineRouteStore } from "#kit";

export const LobbyStore = defineRouteStore("listLobby", {
  refreshOn: ["lobby.changed"],
  setup({ read, effect, refresh }) {
    const { socket } = read(ApiClient);
    // It fails only without a connection, and the next connection starts over.
    const watch = (isWatching: boolean): Promise<void> =>
      socket.emit("lobby.watch", { isWatching }).catch(() => {});

    // Fetches once watching, so that no change falls between the two.
    effect(() => socket.onConnect(() => watch(true).then(refresh)));
    effect(() => () => watch(false));
  },
});
