import { once } from "node:events";
import { createServer } from "node:http";
import { findFreePort } from "@repo/postgres";

/** A webhook's endpoint on this machine. It answers with these statuses in turn, and then keeps to the last. */
export async function startEndpoint(
  ...statuses: [number, ...number[]]
): Promise<Disposable & { url: string }> {
  const server = createServer((_, response) => {
    response.writeHead(statuses[0]).end();
    if (statuses.length > 1) statuses.shift();
  });
  const port = await findFreePort();
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${port}/hook`, [Symbol.dispose]: () => void server.close() };
}
