import { type ReactNode, useContext, useLayoutEffect, useMemo, useState } from "react";
import { createStore } from "zustand/vanilla";
import { type Key, ScopeContext } from "./scope.ts";

export type ValueProvider<State> = (props: { value: State; children?: ReactNode }) => ReactNode;

/** A provider of something that its caller made, and so neither starts nor disposes of. */
export function createValueProvider<State>(key: Key<State>): ValueProvider<State> {
  return function ValueProvider({ value, children }) {
    const parent = useContext(ScopeContext);
    const [store] = useState(() => createStore(() => value));
    useLayoutEffect(() => store.setState(() => value, true), [store, value]);

    const scope = useMemo(
      () => ({ key, parent, instance: { store: () => store, start() {} } }),
      [parent, store],
    );
    return <ScopeContext value={scope}>{children}</ScopeContext>;
  };
}
