export { type AsyncValue, definePromise, defineStream } from "./define-async.ts";
export { defineProxy } from "./define-proxy.ts";
export { defineStore, type Store, type StoreProviderProps } from "./define-store.tsx";
export { defineValue, type Value } from "./define-value.ts";
export type { Observable, StoreContext } from "./instance.ts";
export { MultiProvider, type ProviderComponent } from "./multi-provider.tsx";
export type { Readable } from "./readable.ts";
export type { Key } from "./scope.ts";
