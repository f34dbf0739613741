import { ErrorBody } from "@repo/models";
import { ApiError } from "../api-error.ts";
import { type CallOptions, call } from "../call.ts";
import { createDeferred } from "../deferred.ts";
import type { Transport } from "./transport.ts";

export type LinkSettings = {
  url: string;
  token: string | undefined;
  locale?: () => string;
  timeoutMs: number;
  transport: Transport;
};

type Handlers = {
  onOpen(): void;
  onEvent(name: string, payload: unknown): void;
  /** Called once, however the link ends. Nothing is called after it. */
  onClose(error: ApiError): void;
};

export type Link = {
  /** Resolves to the reply as it arrived. Rejects if the link closes first. */
  send(name: string, payload: unknown, options?: CallOptions): Promise<unknown>;
  close(error: ApiError): void;
};

/** One connection, from its handshake to its end. */
export function openLink(settings: LinkSettings, handlers: Handlers): Link {
  const { url, token, locale, timeoutMs, transport } = settings;
  const awaitingReply = new Set<(error: ApiError) => void>();
  const handshake = createDeferred();
  let isClosed = false;

  const channel = transport({
    url,
    token,
    locale: locale?.(),
    onOpen() {
      handshake.resolve();
      if (!isClosed) handlers.onOpen();
    },
    onEvent(name, payload) {
      if (!isClosed) handlers.onEvent(name, payload);
    },
    onClose(refusal) {
      const error = ErrorBody.safeParse(refusal).data;
      close(error ? new ApiError(error.code, error.message, error) : noConnection(url));
    },
  });
  call("The handshake", { timeoutMs }, () => handshake.promise).catch(close);

  function close(error: ApiError): void {
    if (isClosed) return;
    isClosed = true;
    // Stops the handshake's timer.
    handshake.resolve();
    channel.close();
    for (const reject of awaitingReply) reject(noConnection(url));
    handlers.onClose(error);
  }

  async function send(name: string, payload: unknown, options: CallOptions = {}): Promise<unknown> {
    const reply = createDeferred<unknown>();
    try {
      return await call(name, { signal: options.signal, timeoutMs: options.timeoutMs ?? timeoutMs }, () => {
        awaitingReply.add(reply.reject);
        channel.send(name, payload, reply.resolve);
        return reply.promise;
      });
    } finally {
      awaitingReply.delete(reply.reject);
    }
  }

  return { send, close };
}

export function noConnection(url: string): ApiError {
  return new ApiError("NETWORK", `The socket has no connection to ${url}.`);
}
