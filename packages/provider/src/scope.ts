import { createContext } from "react";
import type { StoreApi } from "zustand/vanilla";

/** Identifies a store, and carries the type of its state. */
export type Key<State> = { readonly name: string; readonly stateType?: State };

/** One provider's copy of a store. */
export type Instance<State> = {
  /** Creates the store on first use. */
  store(): StoreApi<State>;
  /** Runs the store's effects, unless they are running. */
  start(): void;
};

/** The providers above a component, nearest first. It changes when they do, never when their state does. */
export type Scope = { key: Key<unknown>; instance: Instance<unknown>; parent: Scope } | null;

export const ScopeContext = createContext<Scope>(null);

export function findInstance<State>(scope: Scope, key: Key<State>, asker: string): Instance<State> {
  if (!scope) {
    throw new Error(
      `${asker} needs ${key.name}, which nothing provides. Put <${key.name}.Provider> above it.`,
    );
  }
  // A provider files its instance under its own key, so the two agree on `State`.
  return scope.key === key ? (scope.instance as Instance<State>) : findInstance(scope.parent, key, asker);
}
