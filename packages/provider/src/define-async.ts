import { defineStore, type Store } from "./define-store.tsx";
import type { StoreContext } from "./instance.ts";

export type AsyncValue<Data> = { retry(): void } & (
  | { status: "loading"; data?: undefined; error?: undefined }
  | { status: "ready"; data: Data; error?: undefined }
  | { status: "failed"; data?: Data; error: unknown }
);

/** Gets what it needs from other stores, and returns the function that does the work. */
type Prepare<Result, Input> = (
  context: Pick<StoreContext<unknown>, "read">,
  input: Input,
) => (signal: AbortSignal) => Result;

/**
 * Declares a store that holds the latest value of a stream. An error keeps the value before it.
 *
 * @example
 * const Price = defineStream("Price", () => (signal) => streamPrices({ signal }));
 */
export function defineStream<Data, Input = undefined>(
  name: string,
  prepare: Prepare<AsyncIterable<Data>, Input>,
): Store<AsyncValue<Data>, Input> {
  return defineStore<AsyncValue<Data>, Input>(name, ({ get, set, read, effect }, input) => {
    const open = prepare({ read }, input);
    let attempt: AbortController | undefined;

    async function consume(signal: AbortSignal): Promise<void> {
      try {
        for await (const data of open(signal)) {
          if (signal.aborted) return;
          set({ status: "ready", data, retry }, true);
        }
      } catch (error) {
        if (!signal.aborted) set({ status: "failed", data: get().data, error, retry }, true);
      }
    }

    function retry(): void {
      attempt?.abort();
      attempt = new AbortController();
      if (get().status === "failed") set({ status: "loading", retry }, true);
      void consume(attempt.signal);
    }

    effect(() => {
      retry();
      return () => attempt?.abort();
    });
    return { status: "loading", retry };
  });
}

/**
 * Declares a store that holds the outcome of a promise.
 *
 * @example
 * const Me = definePromise("Me", ({ read }) => {
 *   const { api } = read(Connection);
 *   return (signal) => api.getMe({}, { signal });
 * });
 */
export function definePromise<Data, Input = undefined>(
  name: string,
  prepare: Prepare<Promise<Data>, Input>,
): Store<AsyncValue<Data>, Input> {
  return defineStream<Data, Input>(name, (context, input) => {
    const load = prepare(context, input);
    return async function* (signal) {
      yield await load(signal);
    };
  });
}
