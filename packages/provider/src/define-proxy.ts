import { defineStore, type Store } from "./define-store.tsx";
import type { Key } from "./scope.ts";

/**
 * Declares a value that is computed from other stores, and again whenever one of them changes.
 *
 * @example
 * const Total = defineProxy("Total", [CartStore, TaxRate], (cart, rate) => cart.sum * (1 + rate));
 */
export function defineProxy<const Sources extends readonly unknown[], State>(
  name: string,
  sources: { [Index in keyof Sources]: Key<Sources[Index]> },
  compute: (...states: Sources) => State,
): Store<State> {
  return defineStore<State>(name, ({ set, watch }) => {
    const states: unknown[] = sources.map((source, index) =>
      watch(source, (state) => {
        if (Object.is(states[index], state)) return;
        states[index] = state;
        set(computeNow, true);
      }),
    );
    // `map` forgets the type of each position.
    const computeNow = (): State => compute(...(states as unknown as Sources));
    return computeNow();
  });
}
