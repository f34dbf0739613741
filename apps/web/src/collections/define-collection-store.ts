import {
  type CollectionActions,
  type CollectionState,
  emptyCollectionState,
  type LiveCollection,
} from "@repo/client/collections";
import {
  type Collection,
  type CollectionWrite,
  hasRole,
  type NamedChangeOf,
  type RowOf,
  type TeamRole,
} from "@repo/models";
import { defineStore, type Store } from "@repo/provider";
import { CollectionsStore } from "./collections-store.ts";
import { Surroundings } from "./surroundings.ts";

export type CollectionStoreState<C extends Collection> = CollectionState<RowOf<C>> &
  CollectionActions<C> & {
    /** What my role allows, for choosing which controls to show. The server decides. */
    can: Record<"create" | "update" | "remove" | NamedChangeOf<C>, boolean>;
    refresh(): void;
  };

export type CollectionStore<C extends Collection> = Store<CollectionStoreState<C>>;

/**
 * A store of a collection's rows: the current team's, or my own. It loads them when it is first used.
 *
 * @example
 * export const ParcelsStore = defineCollectionStore(parcelsCollection);
 *
 * const parcel = ParcelsStore.useSelect((state) => state.find(id));
 * const { update } = ParcelsStore.useRead();
 */
export function defineCollectionStore<C extends Collection>(collection: C): CollectionStore<C>;
export function defineCollectionStore(collection: Collection): CollectionStore<Collection> {
  return defineStore(`${collection.names.row}Store`, ({ set, read, watch, effect }) => {
    const collections = read(CollectionsStore);
    const { teams } = read(Surroundings);
    let open: { teamId: string; live: LiveCollection<Collection>; unsubscribe(): void } | undefined;

    function close(): void {
      open?.unsubscribe();
      open?.live.close();
      open = undefined;
    }

    /** A collection whose scope is `user` ignores the team. */
    function show(teamId: string | undefined, role: TeamRole | undefined): void {
      set({ can: permissionsOf(collection, role) });
      if (teamId === open?.teamId) return;
      close();
      if (teamId !== undefined) {
        const live = collections.open(collection, { teamId });
        open = { teamId, live, unsubscribe: live.state.subscribe((state) => set(state)) };
      }
      set(open?.live.state.get() ?? emptyCollectionState());
    }

    function live(): LiveCollection<Collection> {
      if (open) return open.live;
      throw new Error(`There is no team yet to hold ${collection.name}. Wrap the page in <RequireTeam>.`);
    }

    effect(() => close);
    if (collection.scope === "team") watch(teams, ({ current }) => show(current?.id, current?.role));
    else effect(() => show("", "owner"));

    return {
      ...emptyCollectionState(),
      can: permissionsOf(collection, undefined),
      create: (values) => live().create(values),
      update: (id, changes, from) => live().update(id, changes, from),
      remove: (id) => live().remove(id),
      apply: (name, id, input) => live().apply(name, id, input),
      addFile: (file) => live().addFile(file),
      refresh: () => open?.live.refresh(),
    };
  });
}

function permissionsOf(
  { roles, serverOnly, namedChanges }: Collection,
  role: TeamRole | undefined,
): Record<string, boolean> {
  const may = (write: CollectionWrite): boolean => !serverOnly.includes(write) && hasRole(role, roles[write]);
  const named = Object.entries(namedChanges).map(([name, change]) => [
    name,
    hasRole(role, change.role ?? roles.update),
  ]);
  return {
    create: may("create"),
    update: may("update"),
    remove: may("delete"),
    ...Object.fromEntries(named),
  };
}
