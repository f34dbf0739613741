export type Unsubscribe = () => void;

/** A value that changes. It fits React's `useSyncExternalStore` as it is. */
export type Observable<Value> = {
  get(): Value;
  /** Calls `listener` after each change, not at once. */
  subscribe(listener: (value: Value) => void): Unsubscribe;
};

type Emitter<Args extends unknown[]> = {
  on(listener: (...args: Args) => void): Unsubscribe;
  emit(...args: Args): void;
  hasListeners(): boolean;
};

export function createEmitter<Args extends unknown[] = []>(): Emitter<Args> {
  const subscriptions = new Set<{ listener: (...args: Args) => void }>();
  return {
    on(listener) {
      const subscription = { listener };
      subscriptions.add(subscription);
      return () => void subscriptions.delete(subscription);
    },
    emit(...args) {
      for (const subscription of [...subscriptions]) {
        try {
          if (subscriptions.has(subscription)) subscription.listener(...args);
        } catch (error) {
          // Still uncaught, but without starving the other listeners or leaving the emitting code half done.
          queueMicrotask(() => {
            throw error;
          });
        }
      }
    },
    hasListeners: () => subscriptions.size > 0,
  };
}

export function createObservable<Value>(initial: Value): Observable<Value> & { set(value: Value): void } {
  const changed = createEmitter();
  let current = initial;
  return {
    get: () => current,
    // `current`, because an earlier listener may have set the value again.
    subscribe: (listener) => changed.on(() => listener(current)),
    set(value) {
      if (Object.is(value, current)) return;
      current = value;
      changed.emit();
    },
  };
}
