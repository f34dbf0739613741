import type { User } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, type PagedList, pagedList } from "#kit";

/** A live search of everyone. Each list of people provides its own. */
export const PeopleStore = defineStore<PagedList<User>>("PeopleStore", (store) => {
  const { api, socket } = store.read(ApiClient);
  const people = pagedList(store, api.listUsers);

  store.effect(() => socket.on("user.changed", people.refresh));
  store.effect(() => socket.on("user.deleted", people.refresh));
  store.effect(() => socket.onRefresh(people.refresh));

  return people;
});
