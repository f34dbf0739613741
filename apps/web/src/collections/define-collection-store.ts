import {
  type CollectionActions,
  type CollectionState,
  emptyCollectionState,
  type LiveCollection,
  type Problem,
} from "@repo/client/collections";
import {
  type Collection,
  type CollectionRowBase,
  type CollectionWrite,
  type FieldValues,
  hasRole,
  highestRole,
  mayUseField,
  type NamedChangeOf,
  type QueryOf,
  type RowOf,
  type TeamRole,
} from "@repo/models";
import { defineStore, type Store } from "@repo/provider";
import { type ComponentType, createElement, type ReactNode, useEffect } from "react";
import type { z } from "zod";
import { CollectionsStore } from "./collections-store.ts";
import { Surroundings } from "./surroundings.ts";
import { type QueryResult, useQuery } from "./use-query.ts";

export type CollectionStoreState<C extends Collection> = CollectionState<RowOf<C>> &
  CollectionActions<C> & {
    /** What my role allows, for choosing which controls to show. The server decides. */
    can: Record<"create" | "update" | "remove" | NamedChangeOf<C>, boolean>;
    /** Whether my role may read and write a field, which only a `restricted` one can deny. */
    canUse(field: keyof RowOf<C> & string): boolean;
    refresh(): void;
  } & Partial<Pick<LiveCollection<C>, "query" | "lookUp">>;

export type RowDialogProps<Row> = {
  /** The row to edit. Without it, the dialog adds one. */
  row?: Row;
  /** What a new row starts with. */
  initial?: Partial<Row>;
  /** A refused change to correct. */
  problem?: Problem;
  onClose(): void;
};

type Options<Row> = {
  /** Syncs the rows from the app's start, so that they are there offline. Default: from when a page first uses them. */
  isEager?: boolean;
  /** Imports the row's form, so that other pages can open it without having it in their bundles. */
  loadDialog?(): Promise<ComponentType<RowDialogProps<Row>>>;
  /** How a field's value reads in panels and messages, where its type does not say enough. */
  show?: { [Key in keyof Row]?: (value: NonNullable<Row[Key]>) => ReactNode };
};

type Extras<C extends Collection, Row> = {
  collection: C;
  options: Options<Row>;
  /** One row, fetched if it is off the device. It may be deleted, or arrive a moment after the row that names it. */
  useFind(id: string | null | undefined): Row | undefined;
  /** The device's rows whose field has this value, or lists it. A parent's children are fetched if it is off the device. */
  useBy(field: keyof Row & string, value: unknown): Row[];
  /** Filters, searches, sorts and counts all the rows that I may see, live. With `undefined` it asks nothing. */
  useQuery(input: QueryOf<C> | undefined): QueryResult<Row>;
};

export type CollectionStore<C extends Collection> = Store<CollectionStoreState<C>> & Extras<C, RowOf<C>>;

export type AnyRow = CollectionRowBase & FieldValues;

type AnyCollection = Omit<Collection, "Row"> & { Row: z.ZodType<AnyRow> };

/** For code that serves every collection, and so knows its fields only at run time. */
export type AnyCollectionStore = CollectionStore<AnyCollection>;

/** Definitions, which hold no state. */
const stores = new Map<string, AnyCollectionStore>();

export const findCollectionStore = (name: string): AnyCollectionStore | undefined => stores.get(name);

export const listCollectionStores = (): AnyCollectionStore[] => [...stores.values()];

/** Forgets a store's types. Every store is one of these, which TypeScript cannot see through its actions. */
export const untyped = (store: { collection: Collection }): AnyCollectionStore => store as AnyCollectionStore;

/**
 * A store of a collection's rows: the current team's, or my own.
 *
 * @example
 * export const ParcelsStore = defineCollectionStore(parcelsCollection);
 *
 * const parcel = ParcelsStore.useFind(id);
 * const { update } = ParcelsStore.useRead();
 */
export function defineCollectionStore<C extends Collection>(
  collection: C,
  options?: NoInfer<Options<RowOf<C>>>,
): CollectionStore<C>;
export function defineCollectionStore(collection: AnyCollection, options: Options<AnyRow> = {}): unknown {
  const { isEager = false } = options;
  const rows = defineRowsStore(collection, isEager);
  const { Provider } = rows;

  function useLookUp(field: string, value: unknown): void {
    const lookUp = rows.useSelect((state) => state.lookUp);
    useEffect(() => lookUp?.(field, value), [lookUp, field, value]);
  }

  const store: AnyCollectionStore = Object.assign(rows, {
    collection,
    options,
    Provider: (props) => createElement(Provider, { isEager, ...props }),
    useFind(id) {
      useLookUp("id", id || undefined);
      return rows.useSelect(({ find }) => (id ? find(id) : undefined));
    },
    useBy(field, value) {
      useLookUp(field, value);
      return rows.useSelect(({ findBy }) => findBy(field, value));
    },
    useQuery: (input) =>
      useQuery(
        rows.useSelect(({ query }) => query),
        input,
      ),
  } satisfies Extras<AnyCollection, AnyRow> & Pick<AnyCollectionStore, "Provider">);
  stores.set(collection.name, store);
  return store;
}

function defineRowsStore(
  collection: AnyCollection,
  isEager: boolean,
): Store<CollectionStoreState<AnyCollection>> {
  return defineStore(`${collection.names.row}Store`, ({ set, read, watch, effect }) => {
    const collections = read(CollectionsStore);
    const { teams, members } = read(Surroundings);
    // Reading a store starts it. Offline, the rows need these names.
    if (isEager && Object.values(collection.relations).some(({ type }) => type === "member")) read(members);
    let open: { teamId: string; live: LiveCollection<AnyCollection>; unsubscribe(): void } | undefined;

    const permissionsByRole = (
      role: TeamRole | undefined,
    ): Pick<CollectionStoreState<AnyCollection>, "can" | "canUse"> => ({
      can: permissionsOf(collection, role),
      canUse: (field) => mayUseField(collection, field, role),
    });

    function close(): void {
      open?.unsubscribe();
      open?.live.close();
      open = undefined;
    }

    /** A collection whose scope is `user` ignores the team. */
    function show(teamId: string | undefined, role: TeamRole | undefined): void {
      set(permissionsByRole(role));
      if (teamId === open?.teamId) return;
      close();
      if (teamId !== undefined) {
        const live = collections.open(collection, { teamId });
        open = { teamId, live, unsubscribe: live.state.subscribe((state) => set(state)) };
      }
      const { state, query, lookUp } = open?.live ?? {};
      set({ ...(state?.get() ?? emptyCollectionState()), query, lookUp });
    }

    function live(): LiveCollection<AnyCollection> {
      if (open) return open.live;
      throw new Error(`There is no team yet to hold ${collection.name}. Wrap the page in <RequireTeam>.`);
    }

    effect(() => close);
    if (collection.scope === "team") watch(teams, ({ current }) => show(current?.id, current?.role));
    else effect(() => show("", highestRole));

    return {
      ...emptyCollectionState(),
      ...permissionsByRole(undefined),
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
