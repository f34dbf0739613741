import { createStore, type StoreApi } from "zustand/vanilla";
import { findInstance, type Instance, type Key, type Scope } from "./scope.ts";

type Cleanup = () => void;
// biome-ignore lint/suspicious/noConfusingVoidType: as in `useEffect`, the cleanup is optional.
type Effect = () => Cleanup | void;

/** State that lives outside React, such as the connection's. */
export type Observable<Value> = { get(): Value; subscribe(listener: () => void): Cleanup };

/** What a store is built with. Its members are for use while building, except `get` and `set`. */
export type StoreContext<State> = {
  get: StoreApi<State>["getState"];
  /** Merges into the state, as in zustand. */
  set: StoreApi<State>["setState"];
  /** The state of a store provided further up, as it is now. */
  read<Other>(other: Key<Other>): Other;
  /** Like `read`, and calls `onChange` when this store starts and whenever the other changes. */
  watch<Other>(other: Key<Other>, onChange: (state: Other) => void): Other;
  /** Like `watch`, for state that lives outside any provider. */
  observe<Value>(source: Observable<Value>, onChange: (value: Value) => void): Value;
  /**
   * The place for requests, listeners and timers. Runs in the browser once the store is in use, and is
   * cleaned up with the provider. Strict Mode runs it, cleans it up, and runs it again.
   */
  effect(run: Effect): void;
};

export type OwnedInstance<State> = Instance<State> & { isCreated(): boolean; stop(): void };

/** Building is kept apart from starting, because React may render twice, on a server, or in vain. */
export function createInstance<State>(
  name: string,
  scope: Scope,
  build: (context: StoreContext<State>) => State,
): OwnedInstance<State> {
  let store: StoreApi<State> | undefined;
  let effects: Effect[] = [];
  let cleanups: ReturnType<Effect>[] | undefined;

  function dependOn<Other>(other: Key<Other>): Observable<Other> {
    const instance = findInstance(scope, other, name);
    effects.push(instance.start);
    return { get: instance.store().getState, subscribe: instance.store().subscribe };
  }

  function observe<Value>(source: Observable<Value>, onChange: (value: Value) => void): Value {
    effects.push(() => {
      const unsubscribe = source.subscribe(() => onChange(source.get()));
      onChange(source.get());
      return unsubscribe;
    });
    return source.get();
  }

  function getStore(): StoreApi<State> {
    store ??= createStore<State>((set, get) => {
      // An earlier attempt may have thrown half-way.
      effects = [];
      return build({
        get,
        set,
        observe,
        read: (other) => dependOn(other).get(),
        watch: (other, onChange) => observe(dependOn(other), onChange),
        effect: (run) => void effects.push(run),
      });
    });
    return store;
  }

  return {
    store: getStore,
    isCreated: () => store !== undefined,
    start() {
      if (cleanups) return;
      getStore();
      cleanups = [];
      for (const run of effects) cleanups.push(run());
    },
    stop() {
      for (const cleanup of cleanups?.toReversed() ?? []) cleanup?.();
      cleanups = undefined;
    },
  };
}
