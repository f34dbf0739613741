import { afterAll, afterEach } from "vitest";
import { createSampleServer, type SampleServer } from "./sample-collections.ts";

/** One server for all the tests of a file, each of which makes a team of its own. */
export async function shareSampleServer(): Promise<SampleServer> {
  const server = await createSampleServer();
  afterEach(() => {
    for (const rules of [server.rules, server.orderRules, server.ticketRules]) {
      Object.assign(rules, { beforeWrite: undefined, afterWrite: undefined, decide: undefined });
    }
  });
  afterAll(() => server.close());
  return server;
}
