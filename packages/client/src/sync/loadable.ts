import { ApiError } from "../api-error.ts";

/** A list that has loaded once stays `ready`, and goes on showing what it had while requests fail. */
export type Loadable<Item> = {
  status: "loading" | "ready" | "failed";
  error: ApiError | null;
  items: Item[];
};

export function loading<Item>(): Loadable<Item> {
  return { status: "loading", error: null, items: [] };
}

/** Returns `list` itself if nothing changed, so that nobody is told of a change. */
export function withItems<Item>(list: Loadable<Item>, items: Item[]): Loadable<Item> {
  return list.status === "ready" && hasSameItems(list.items, items)
    ? list
    : { status: "ready", error: null, items };
}

export function withError<Item>(list: Loadable<Item>, error: unknown): Loadable<Item> {
  return list.status !== "ready" && error instanceof ApiError ? { ...list, status: "failed", error } : list;
}

export function hasSameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Prefers the object that the views already have, if it says the same. */
export function reuse<Value>(held: Value | undefined, fresh: Value): Value {
  return held !== undefined && held !== fresh && JSON.stringify(held) === JSON.stringify(fresh)
    ? held
    : fresh;
}
