import type { FaultyNetwork } from "../model/faulty-network.ts";
import type { Fetch } from "./tab.ts";

/** So that a handful of rows take several pages. */
const pageSize = "4";

/** A `fetch` whose requests meet a fate too, on their way to the server. */
export function withFaultyRequests(network: FaultyNetwork): Fetch {
  return (url, init) =>
    new Promise((resolve, reject) => {
      // A request that is on its way arrives, even if its sender has stopped waiting.
      const send = (): Promise<Response> =>
        network.fetch(url.replace(/(?<=limit=)\d+/, pageSize), { ...init, signal: null });
      network.carry(
        () => void send().then(resolve, reject),
        () => reject(new TypeError("The request was lost")),
      );
    });
}
