export type { OutboxStorage } from "../sync/outbox-store.ts";
export type { CollectionActions } from "./actions.ts";
export type { CollectionCache } from "./cache.ts";
export {
  type Collections,
  type CollectionsOptions,
  createCollections,
  type LiveCollection,
} from "./collections.ts";
export type { Problem } from "./problems.ts";
export type { LiveQuery, QueryState } from "./query.ts";
export type { Change, QueuedChange } from "./queued-change.ts";
export { type CollectionState, emptyCollectionState } from "./state.ts";
export { together } from "./together.ts";
export type { Upload, UploadStorage } from "./uploads.ts";
