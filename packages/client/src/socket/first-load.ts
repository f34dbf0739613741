import type { Unsubscribe } from "../observable.ts";
import type { Connection } from "./connection.ts";

/**
 * The first load of something that also loads in `onRefresh`. While the socket's first try is under way, an answer
 * would only be fetched again, so `load` then runs only if that try fails. Otherwise it runs now.
 */
export function loadUnlessConnecting({ state }: Pick<Connection, "state">, load: () => void): Unsubscribe {
  if (state.get() !== "connecting") {
    load();
    return () => {};
  }
  const unsubscribe = state.subscribe((next) => {
    unsubscribe();
    if (next === "reconnecting" || next === "offline") load();
  });
  return unsubscribe;
}
