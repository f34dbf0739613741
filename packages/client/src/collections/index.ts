export type { OutboxStorage } from "../sync/outbox-store.ts";
export type { CollectionActions } from "./actions.ts";
export type { CollectionCache } from "./cache.ts";
export {
  type Collections,
  type CollectionsOptions,
  createCollections,
  type LiveCollection,
} from "./collections.ts";
export type { QueuedChange } from "./queue.ts";
export { type CollectionState, emptyCollectionState } from "./state.ts";
