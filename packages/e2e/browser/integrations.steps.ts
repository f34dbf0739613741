import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** A webhook's endpoint on this machine. It answers with these statuses in turn, and then keeps to the last. */
export async function startEndpoint(
  ...statuses: [number, ...number[]]
): Promise<Disposable & { url: string }> {
  const server = createServer((_, response) => {
    response.writeHead(statuses[0]).end();
    if (statuses.length > 1) statuses.shift();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  // It listens on a port, and not on a pipe.
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/hook`, [Symbol.dispose]: () => void server.close() };
}
