import { type ReactNode, useContext, useEffect } from "react";
import { useStore } from "zustand/react";
import { useShallow } from "zustand/react/shallow";
import type { StoreApi } from "zustand/vanilla";
import { findInstance, type Key, ScopeContext } from "./scope.ts";

/** The ways for a component to get at the nearest provider's state. */
export type Readable<State> = Key<State> & {
  /** The whole state; re-renders on every change. */
  useWatch(): State;
  /** A part of the state; re-renders when that part changes. Arrays and objects compare by their members. */
  useSelect<Part>(select: (state: State) => Part): Part;
  /** The state as it is now; never re-renders. Meant for actions. */
  useRead(): State;
  /** `useWatch` for a piece of JSX, so that the component around it does not re-render. */
  Consumer(props: { children: (state: State) => ReactNode }): ReactNode;
};

export function createReadable<State>(name: string): Readable<State> {
  function useNearestStore(): StoreApi<State> {
    const instance = findInstance(useContext(ScopeContext), readable, "A component");
    useEffect(instance.start, [instance.start]);
    return instance.store();
  }

  function useWatch(): State {
    return useStore(useNearestStore());
  }

  const readable: Readable<State> = {
    name,
    useWatch,
    useSelect: (select) => useStore(useNearestStore(), useShallow(select)),
    useRead: () => useNearestStore().getState(),
    Consumer: ({ children }) => children(useWatch()),
  };
  return readable;
}
