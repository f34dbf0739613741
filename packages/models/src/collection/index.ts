export * from "./define-collection.ts";
export * from "./heads.ts";
export * from "./limits.ts";
export { collectionPath } from "./names.ts";
export type * from "./types.ts";
