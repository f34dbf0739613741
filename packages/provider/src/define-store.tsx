import { type ReactNode, useContext, useEffect, useMemo } from "react";
import { createInstance, type StoreContext } from "./instance.ts";
import { createReadable, type Readable } from "./readable.ts";
import { ScopeContext } from "./scope.ts";
import { createValueProvider, type ValueProvider } from "./value-provider.tsx";

export type StoreProviderProps<Input> = {
  /** Create the store with the provider, instead of on first use. */
  isEager?: boolean;
  children?: ReactNode;
} & (undefined extends Input ? { input?: Input } : { input: Input });

export type Store<State, Input = undefined> = Readable<State> & {
  /** Owns one copy of the store. A different `input` disposes of it and makes another. */
  Provider(props: StoreProviderProps<Input>): ReactNode;
  /** Provides an existing state instead, as a test might. */
  ValueProvider: ValueProvider<State>;
};

/**
 * Declares a store. Nothing exists until a component under its provider uses it.
 *
 * @example
 * const ClockStore = defineStore<{ now: number }>("ClockStore", ({ set, effect }) => {
 *   effect(() => {
 *     const timer = setInterval(() => set({ now: Date.now() }), 1000);
 *     return () => clearInterval(timer);
 *   });
 *   return { now: Date.now() };
 * });
 */
export function defineStore<State, Input = undefined>(
  name: string,
  build: (context: StoreContext<State>, input: Input) => State,
): Store<State, Input> {
  const key = createReadable<State>(name);

  function Provider({ input, isEager = false, children }: StoreProviderProps<Input>): ReactNode {
    const parent = useContext(ScopeContext);
    const scope = useMemo(() => {
      // The props' type lets `input` be left out only when `Input` allows `undefined`.
      const instance = createInstance<State>(name, parent, (context) => build(context, input as Input));
      return { key, parent, instance };
    }, [parent, input]);

    const { instance } = scope;
    useEffect(() => instance.stop, [instance]);
    useEffect(() => {
      if (isEager || instance.isCreated()) instance.start();
    }, [instance, isEager]);

    return <ScopeContext value={scope}>{children}</ScopeContext>;
  }
  Provider.displayName = `${name}.Provider`;

  return Object.assign(key, { Provider, ValueProvider: createValueProvider(key) });
}
