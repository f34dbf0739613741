export type Deferred<Value> = {
  promise: Promise<Value>;
  resolve(value: Value): void;
  reject(error: unknown): void;
};

/** `Promise.withResolvers`, which Safari before 17.4 and Node 20 do not have. */
export function createDeferred<Value = void>(): Deferred<Value> {
  let settlers: Omit<Deferred<Value>, "promise"> = { resolve() {}, reject() {} };
  const promise = new Promise<Value>((resolve, reject) => {
    settlers = { resolve, reject };
  });
  return { promise, ...settlers };
}
