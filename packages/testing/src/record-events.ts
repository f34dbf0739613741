type RecordedEvent = { name: string; payload: unknown };

/** What recording needs of a client's socket. */
type RecordableSocket = {
  onAny(listener: (name: string, payload: unknown) => void): unknown;
  onError(listener: (error: Error) => void): unknown;
  ping(): Promise<void>;
  state: { get(): string };
};

export type Recording = {
  /** In order of arrival. `toReceiveEvent` takes out the one that it matched. */
  events: RecordedEvent[];
  /** Events that the client dropped for breaking the contract. */
  breaches: Error[];
  /** Forgets everything so far. */
  clear(): void;
  /** Resolves once all that the server has sent so far is in `events`. */
  flush(): Promise<void>;
};

// Kept on the socket under a registered symbol, because a test runner may load this module more than once.
const key = Symbol.for("recorded-events");

/**
 * Records what a socket receives from now on, for `toReceiveEvent`. A second call returns the same recording.
 *
 * @example recordEvents(client.socket).clear();
 */
export function recordEvents(socket: RecordableSocket): Recording {
  const existing = recordingOf(socket);
  if (existing) return existing;

  const recording: Recording = {
    events: [],
    breaches: [],
    clear() {
      recording.events.length = 0;
      recording.breaches.length = 0;
    },
    async flush() {
      await socket.ping().catch((error: unknown) => {
        // A closed socket has nothing more on its way.
        if (socket.state.get() === "connected") throw error;
      });
    },
  };
  socket.onAny((name, payload) => recording.events.push({ name, payload }));
  socket.onError((error) => recording.breaches.push(error));
  Object.defineProperty(socket, key, { value: recording });
  return recording;
}

export function recordingOf(socket: unknown): Recording | undefined {
  return Object(socket)[key];
}
