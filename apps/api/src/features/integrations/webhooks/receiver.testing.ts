import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export type Receiver = {
  url: string;
  port: number;
  connections: number;
  requests: { headers: IncomingHttpHeaders; body: string }[];
  /** Replace it to answer otherwise, or never. */
  answer(response: ServerResponse): unknown;
};

/** An endpoint on this machine, until the running test ends. */
export async function startReceiver(
  answer: Receiver["answer"] = (response) => response.end(),
): Promise<Receiver> {
  const server = createServer(async (request, response) => {
    receiver.requests.push({ headers: request.headers, body: await text(request) });
    receiver.answer(response);
  });
  server.on("connection", () => receiver.connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  // It listens on a port, and not on a pipe.
  const { port } = server.address() as AddressInfo;
  const receiver: Receiver = {
    url: `http://127.0.0.1:${port}/hook`,
    port,
    connections: 0,
    requests: [],
    answer,
  };
  return receiver;
}
