import { ApiError } from "./api-error.ts";
import { createDeferred } from "./deferred.ts";

export type CallOptions = {
  /** Aborting rejects the call with `ABORTED`. */
  signal?: AbortSignal;
  /** In place of the client's `timeoutMs`. `Infinity` waits for ever. */
  timeoutMs?: number;
};

/** Runs `work` until it ends, the time is up or the caller aborts. The last two also abort its signal. */
export async function call<Result>(
  name: string,
  { signal, timeoutMs = Infinity }: CallOptions,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const cancelled = (): ApiError =>
    new ApiError("ABORTED", `${name} was cancelled.`, { cause: signal?.reason });
  if (signal?.aborted) throw cancelled();

  const controller = new AbortController();
  const stopped = createDeferred<never>();
  function stop(error: ApiError): void {
    stopped.reject(error);
    controller.abort(error);
  }
  const onAbort = (): void => stop(cancelled());
  const onTimeout = (): void =>
    stop(new ApiError("TIMEOUT", `${name} got no answer within ${timeoutMs} ms.`));

  const timer = Number.isFinite(timeoutMs) ? setTimeout(onTimeout, timeoutMs) : undefined;
  signal?.addEventListener("abort", onAbort);
  try {
    return await Promise.race([stopped.promise, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", onAbort);
  }
}
