import type { AppContract, Contract, ErrorCode, EventPayload, EventReply, Reply } from "@repo/models";
import { Refusal, type RefusalDetails } from "./refusal.ts";
import { type Answer, compute, conform, createStubs, type Recorded, type StubOptions } from "./stubs.ts";

type Peer = {
  onOpen(): void;
  onEvent(name: string, payload: unknown): void;
  onClose(refusal?: unknown): void;
};

type Channel = {
  send(name: string, payload: unknown, onReply: (reply: unknown) => void): void;
  close(): void;
};

type Endpoint<Payload, Data> = {
  reply(data: Answer<Payload, Data>, options?: StubOptions): Recorded<Payload>;
  fail(code: ErrorCode, options?: RefusalDetails & StubOptions): Recorded<Payload>;
  /** Never answers. To answer late, give `reply` a function that returns a promise. */
  withhold(options?: StubOptions): Recorded<Payload>;
};

export type SocketMock<C extends Contract = AppContract> = {
  /** For `createClient({ transport })`. Everything above the wire is then the real client. */
  transport(peer: Peer): Channel;
  /** Decides how the server answers a client event. */
  event<Name extends keyof C["clientEvents"] & string>(
    name: Name,
  ): Endpoint<EventPayload<C["clientEvents"][Name], "output">, EventReply<C["clientEvents"][Name], "input">>;
  /** Delivers a server event at once. As in life, a client that is not connected misses it. */
  push<Name extends keyof C["serverEvents"] & string>(
    name: Name,
    payload: EventPayload<C["serverEvents"][Name], "input">,
  ): void;
  /** Delivers anything, to see how a client takes what the contract does not allow. */
  pushUnchecked(name: string, payload: unknown): void;
  /** Cuts every connection. Until `restore`, new ones fail, or are refused with `code` if there is one. */
  drop(code?: ErrorCode, details?: RefusalDetails): void;
  /** Accepts connections again. Clients return after their backoff, or on `retryNow()`. */
  restore(): void;
  /** As the server does on sign-out: `drop("UNAUTHORIZED")`. */
  endSession(): void;
};

/** `reporter` returns what takes the problems of the test that is running now. */
export function createSocketMock<C extends Contract>(
  contract: C,
  reporter: () => (problem: unknown) => void,
): SocketMock<C> & { reset(): void } {
  const stubs = createStubs<string, unknown, Promise<unknown>>();
  const peers = new Set<Peer>();
  let outage: { refusal?: Refusal } | undefined;

  function transport(peer: Peer): Channel {
    let isClosed = false;
    queueMicrotask(() => {
      if (isClosed) return;
      if (outage) return peer.onClose(outage.refusal?.body);
      peers.add(peer);
      peer.onOpen();
    });
    return {
      async send(name, payload, onReply) {
        if (!peers.has(peer)) return;
        const reply = await handle(name, overTheWire(payload));
        if (peers.has(peer)) onReply(overTheWire(reply));
      },
      close() {
        isClosed = true;
        peers.delete(peer);
      },
    };
  }

  async function handle(name: string, payload: unknown): Promise<Reply<unknown>> {
    const report = reporter();
    try {
      return { ok: true, data: await answer(name, payload) };
    } catch (error) {
      if (error instanceof Refusal) return { ok: false, error: error.body };
      report(error);
      return { ok: false, error: new Refusal("INTERNAL", { message: String(error) }).body };
    }
  }

  async function answer(name: string, payload: unknown): Promise<unknown> {
    const event = contract.clientEvents[name];
    if (!event) throw new Refusal("NOT_FOUND");
    const stub = stubs.take((target) => target === name);
    if (!stub) throw new Error(`Nothing mocks the event ${name}. Mock it with socket.event("${name}").`);

    const data = await stub.answer(conform(`The event ${name}`, event.payload, payload));
    if (event.reply) conform(`The mocked reply to ${name}`, event.reply, data);
    else if (data !== undefined)
      throw new Error(`The mocked reply to ${name} breaks the contract. It has no data.`);
    return data ?? null;
  }

  function event(name: string): Endpoint<unknown, unknown> {
    if (!contract.clientEvents[name]) throw new Error(`The contract has no client event "${name}".`);
    return {
      reply: (data, options) => stubs.add(name, (payload) => compute(data, payload), options),
      fail: (code, options) => stubs.add(name, () => Promise.reject(new Refusal(code, options)), options),
      withhold: (options) => stubs.add(name, () => new Promise(() => {}), options),
    };
  }

  function push(name: string, payload: unknown): void {
    const event = contract.serverEvents[name];
    if (!event)
      throw new Error(`The contract has no server event "${name}". Use pushUnchecked if you mean it.`);
    conform(`The pushed event ${name}`, event.payload, payload);
    pushUnchecked(name, payload);
  }

  function pushUnchecked(name: string, payload: unknown): void {
    for (const peer of [...peers]) peer.onEvent(name, overTheWire(payload));
  }

  function drop(code?: ErrorCode, details?: RefusalDetails): void {
    outage = { refusal: code && new Refusal(code, details) };
    const dropped = [...peers];
    peers.clear();
    for (const peer of dropped) peer.onClose();
  }

  function restore(): void {
    outage = undefined;
  }

  return {
    transport,
    // Payloads and replies are checked with the schemas that `SocketMock` takes its types from.
    event: event as SocketMock<C>["event"],
    push,
    pushUnchecked,
    drop,
    restore,
    endSession: () => drop("UNAUTHORIZED"),
    reset() {
      stubs.clear();
      // Without telling them, or a client that a test left behind would reconnect during the next test.
      peers.clear();
      restore();
    },
  };
}

function overTheWire(value: unknown): unknown {
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value));
}
