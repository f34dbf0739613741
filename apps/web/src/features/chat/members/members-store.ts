import type { User } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, type PagedList, pagedList } from "#kit";
import { Room } from "../room/room.ts";

type MembersState = PagedList<User> & {
  remove(userId: string): Promise<void>;
};

export const MembersStore = defineStore<MembersState>("MembersStore", (store) => {
  const { api } = store.read(ApiClient);
  let { id, revision } = store.read(Room);
  const members = pagedList(store, ({ cursor }, options) => api.listParticipants({ id, cursor }, options));

  store.watch(Room, (room) => {
    if (room.revision !== revision) members.refresh();
    revision = room.revision;
  });

  return {
    ...members,
    remove: (userId) => api.removeParticipant({ id, userId }),
  };
});
