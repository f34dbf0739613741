export * from "./answer-query.ts";
export * from "./changes.ts";
export * from "./define-collection.ts";
export * from "./device.ts";
export { bareOf, isNullable } from "./fields.ts";
export { CollectionFile, NewCollectionFile } from "./file-schemas.ts";
export * from "./files.ts";
export * from "./heads.ts";
export { type Authorship, HistoryEntry, isRestorable, keepsDeleted } from "./history.ts";
export { labelOf } from "./labels.ts";
export * from "./limits.ts";
export { collectionPath } from "./names.ts";
export { type CollectionQuestion, isTextField, type QueryInput, sortedPartOf, toQuestion } from "./query.ts";
export { file, files, idsIn, member, members, mergeLists, parent, ref } from "./relations.ts";
export type * from "./types.ts";
export {
  decidingFieldsOf,
  hidesRows,
  isHiddenByParent,
  mayUseField,
  viewTagIn,
  withoutRestricted,
} from "./views.ts";
