import type { RoomInvite } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, Me, type PagedList, pagedList } from "#kit";
import { Room } from "../room/room.ts";

type RoomInvitesState = PagedList<RoomInvite> & {
  invite(userId: string): Promise<void>;
  withdraw(userId: string): Promise<void>;
};

/** Any member can invite, but the list is empty for all except the owner. */
export const RoomInvitesStore = defineStore<RoomInvitesState>("RoomInvitesStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const myId = store.read(Me).id;
  let { id, revision, creatorUserId } = store.read(Room);
  const invites = pagedList(store, async ({ cursor }, options) =>
    creatorUserId === myId ? api.listRoomInvites({ id, cursor }, options) : { items: [], nextCursor: null },
  );

  store.watch(Room, (room) => {
    if (room.revision !== revision) invites.refresh();
    ({ revision, creatorUserId } = room);
  });
  // No event tells the owner of an invite that another member gives, or that is declined.
  store.effect(() => socket.onRefresh(invites.refresh));

  return {
    ...invites,
    // Also after a failure, since only the answer may have been lost.
    invite: (userId) => api.createInvite({ id, userId }).finally(invites.refresh),
    withdraw: (userId) => api.withdrawRoomInvite({ id, userId }).finally(invites.refresh),
  };
});
