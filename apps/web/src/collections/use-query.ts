import type { LiveQuery, QueryState } from "@repo/client/collections";
import { useEffectEvent, useLayoutEffect, useState, useSyncExternalStore } from "react";

export type QueryResult<Row> = QueryState<Row> & Pick<LiveQuery, "loadMore" | "refresh">;

const notAsked: QueryState<never> = {
  status: "loading",
  error: null,
  items: [],
  total: 0,
  hasMore: false,
  isLoadingMore: false,
  isIncomplete: false,
};

const nothing = (): void => {};

const noQuery = {
  state: { get: () => notAsked, subscribe: () => nothing },
  ask: nothing,
  loadMore: nothing,
  refresh: nothing,
};

/** Holds a query for as long as its component shows, and has an input. `open` is another function for another team. */
export function useQuery<Row, Input>(
  open: ((input: Input) => LiveQuery<Row, Input>) | undefined,
  input: Input | undefined,
): QueryResult<Row> {
  const [live, setLive] = useState<Omit<LiveQuery<Row, Input>, "close">>(noQuery);
  const latestInput = useEffectEvent(() => input);
  const isAsked = input !== undefined;

  useLayoutEffect(() => {
    const first = latestInput();
    const opened = isAsked && first ? open?.(first) : undefined;
    setLive(opened ?? noQuery);
    return opened?.close;
  }, [open, isAsked]);
  // It ignores an input that equals the last.
  useLayoutEffect(() => void (input && live.ask(input)));

  const state = useSyncExternalStore(live.state.subscribe, live.state.get, noQuery.state.get);
  return { ...state, loadMore: live.loadMore, refresh: live.refresh };
}
