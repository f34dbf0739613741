import type { CollectionRowBase } from "@repo/models";
import type { Loadable } from "../sync/loadable.ts";
import type { QueuedChange } from "./queue.ts";

/**
 * `items` are the device's rows, oldest first, with the pending changes laid over them. A row keeps its object
 * until it changes. The status is `failed` if they could not be loaded, or may no longer be read. Until it is `ready`,
 * `items` has the rows that have arrived so far, and those that I have added.
 */
export type CollectionState<Row = CollectionRowBase> = Loadable<Row> & {
  /** One of the `items`, without a search, or a row that an open query or look-up has fetched. */
  find(id: string): Row | undefined;
  /** Those of the `items` whose field has this value, or lists it, such as an order's line items, and any that are looked up. */
  findBy(field: keyof Row & string, value: unknown): Row[];
  /** Whether what `findBy` gives, or for the field `id` what `find` gives, is all that there is. */
  statusOf(field: keyof Row & string, value: unknown): Loadable<Row>["status"];
  /** My share is above the declaration's `maxOnDevice`, so `items` has only what I am adding. Use a query. */
  isTooLarge: boolean;
  /** The rows that have a change on its way. */
  pendingIds: ReadonlySet<string>;
  /** This collection's changes that were rolled back. Each stays, with its `failure`, until its author decides. */
  refused: QueuedChange[];
};

export function emptyCollectionState<Row>(): CollectionState<Row> {
  return {
    status: "loading",
    error: null,
    items: [],
    find: () => undefined,
    findBy: () => [],
    statusOf: () => "loading",
    isTooLarge: false,
    pendingIds: new Set(),
    refused: [],
  };
}
