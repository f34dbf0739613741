import {
  type AppContract,
  type Contract,
  type EventPayload,
  type EventReply,
  limits,
  Reply,
} from "@repo/models";
import { ApiError } from "../api-error.ts";
import type { CallOptions } from "../call.ts";
import { createEmitter, type Unsubscribe } from "../observable.ts";
import { checkOutgoing, parseIncoming } from "../parse.ts";
import { type Connection, createConnection } from "./connection.ts";
import type { LinkSettings } from "./link.ts";

export type Socket<C extends Contract = AppContract> = Connection & {
  /** Resolves to the reply's data. Without a connection it fails at once, with `NETWORK`. */
  emit<Name extends keyof C["clientEvents"] & string>(
    name: Name,
    payload: EventPayload<C["clientEvents"][Name], "input">,
    options?: CallOptions,
  ): Promise<EventReply<C["clientEvents"][Name], "output">>;
  /** Listens across reconnects. */
  on<Name extends keyof C["serverEvents"] & string>(
    name: Name,
    listener: (payload: EventPayload<C["serverEvents"][Name], "output">) => void,
  ): Unsubscribe;
  onAny(listener: (name: string, payload: unknown) => void): Unsubscribe;
  /** Hears of each event that was dropped for breaking the contract. With no listener, they are logged. */
  onError(listener: (error: ApiError) => void): Unsubscribe;
};

export function createSocket<C extends Contract>(contract: C, settings: LinkSettings): Socket<C> {
  const clientEvents = new Map(Object.entries(contract.clientEvents));
  const serverEvents = new Map(Object.entries(contract.serverEvents));
  const events = createEmitter<[name: string, payload: unknown]>();
  const errors = createEmitter<[ApiError]>();
  const { send, ...connection } = createConnection(settings, receive);

  function receive(name: string, payload: unknown): void {
    const event = serverEvents.get(name);
    // A newer server may send events that this client has never heard of.
    if (!event) return;
    try {
      events.emit(name, parseIncoming(`The event ${name}`, event.payload, payload));
    } catch (error) {
      if (error instanceof ApiError && errors.hasListeners()) errors.emit(error);
      else console.error(error);
    }
  }

  async function emit(name: string, input: Record<string, unknown>, options?: CallOptions): Promise<unknown> {
    const event = clientEvents.get(name);
    if (!event) throw new ApiError("NOT_FOUND", `The contract has no client event "${name}".`);
    const payload = checkOutgoing(name, event.payload, input);
    checkFrameSize(name, payload);

    const subject = `The reply to ${name}`;
    const reply = parseIncoming(subject, Reply, await send(name, payload, options));
    if (!reply.ok) throw new ApiError(reply.error.code, reply.error.message, reply.error);
    return event.reply && parseIncoming(subject, event.reply, reply.data);
  }

  function on(name: string, listener: (payload: unknown) => void): Unsubscribe {
    return events.on((received, payload) => {
      if (received === name) listener(payload);
    });
  }

  // `emit` and `on` check every payload with the schemas that `Socket` takes its types from.
  return { ...connection, emit, on, onAny: events.on, onError: errors.on } as Socket<C>;
}

const packetHeaderBytes = 16;

// The server would close the socket without a word.
function checkFrameSize(name: string, payload: unknown): void {
  const bytes = new TextEncoder().encode(JSON.stringify([name, payload])).length + packetHeaderBytes;
  if (bytes <= limits.payloadBytes) return;
  throw new ApiError("PAYLOAD_TOO_LARGE", `${name} is over the limit of ${limits.payloadBytes / 1024} KB.`);
}
