import type { Authorship, Collection, HistoryEntry, Page } from "@repo/models";
import { defineStore, type Store } from "@repo/provider";
import { ApiClient } from "../../state/api-client.ts";
import { type PagedList, pagedList } from "../../state/paged-list.ts";
import type { AnyRow } from "../define-collection-store.ts";
import { Surroundings } from "../surroundings.ts";
import { routeOf } from "./call-route.ts";

type Input = { collection: Collection; id?: string };

/** It is not kept on the device, so it needs a connection. */
function defineListStore<Item>(name: string, route: "history" | "deleted"): Store<PagedList<Item>, Input> {
  return defineStore<PagedList<Item>, Input>(name, (store, { collection, id }) => {
    const { api, socket } = store.read(ApiClient);
    const teamId = store.read(store.read(Surroundings).teams).current?.id;
    const fetchPage = routeOf<Page<Item>>(api, collection.names[route]);
    const list = pagedList<Item>(store, ({ cursor }, options) => fetchPage({ teamId, id, cursor }, options));

    store.effect(() => socket.onRefresh(list.refresh));
    store.effect(() => socket.onAny((event) => event === collection.names.event && list.refresh()));
    return list;
  });
}

export const RowHistoryStore = defineListStore<HistoryEntry>("RowHistoryStore", "history");

export type DeletedRow = { row: AnyRow } & Authorship;

export const DeletedRowsStore = defineListStore<DeletedRow>("DeletedRowsStore", "deleted");
