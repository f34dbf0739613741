import { http } from "msw/http";
import { setupServer } from "msw/node";

type Network = {
  start(): void;
  stop(): void;
  /** Waits for the requests that are on their way in or out, but not for those that a mock holds back. */
  settle(): Promise<void>;
};

// Taken now, before a test can install fake timers.
const { setImmediate } = globalThis;
const { now } = Date;

const quietTurns = 3;
// Only a request that passes through to a slow server takes this long.
const longestSettleMs = 2000;

/** Sends every HTTP request of this process to `handle`. */
export function interceptNetwork(handle: (request: Request) => Promise<Response>): Network {
  // MSW intercepts at the socket, so a request arrives some turns after `fetch` was called. Without
  // these counts, the last request of one test would meet the mocks of the next.
  let counts = { fetching: 0, handling: 0 };
  let mswFetch = globalThis.fetch;

  function count<Result>(stage: keyof typeof counts, work: Promise<Result>): Promise<Result> {
    const current = counts;
    current[stage] += 1;
    return work.finally(() => {
      current[stage] -= 1;
    });
  }

  const server = setupServer(http.all(/.*/, ({ request }) => count("handling", handle(request))));

  return {
    start() {
      server.listen({ onUnhandledFrame: "error" });
      mswFetch = globalThis.fetch;
      globalThis.fetch = (input, init) => count("fetching", mswFetch(input, init));
    },
    stop() {
      globalThis.fetch = mswFetch;
      server.close();
    },
    async settle() {
      const deadline = now() + longestSettleMs;
      for (let quiet = 0; quiet < quietTurns && now() < deadline; ) {
        await new Promise((resolve) => setImmediate(resolve));
        quiet = counts.fetching > counts.handling ? 0 : quiet + 1;
      }
      counts = { fetching: 0, handling: 0 };
    },
  };
}
