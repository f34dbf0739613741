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

/** In one run of code, so many changes are told at once, and the rest together when it ends. */
const toldAtOnce = 50;

/**
 * A value that is worked out when it is read. `get` is always current, and a loop of thousands of changes does not
 * have its listeners go through it thousands of times.
 */
export function createComputed<Value>(compute: () => Value): Observable<Value> & { invalidate(): void } {
  const changed = createEmitter();
  let current: { value: Value } | undefined;
  let changes = 0;

  function get(): Value {
    current ??= { value: compute() };
    return current.value;
  }

  function endRun(): void {
    const hasUntold = changes > toldAtOnce;
    changes = 0;
    if (hasUntold) changed.emit();
  }

  return {
    get,
    subscribe: (listener) => changed.on(() => listener(get())),
    invalidate() {
      current = undefined;
      changes += 1;
      if (changes === 1) queueMicrotask(endRun);
      if (changes <= toldAtOnce) changed.emit();
    },
  };
}
