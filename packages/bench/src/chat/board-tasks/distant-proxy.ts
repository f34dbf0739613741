import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { findFreePort } from "@repo/postgres";

/** A proxy on this machine that holds back all bytes, each way, for half of a round trip. */
export async function startDistantProxy(
  serverUrl: string,
  roundTripMs: number,
): Promise<Disposable & { url: string }> {
  const sockets = new Set<Socket>();

  function relay(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay());
    from.on("data", (bytes) => setTimeout(() => to.write(bytes), roundTripMs / 2));
    from.on("close", () => setTimeout(() => to.end(), roundTripMs / 2));
    from.on("error", () => {});
  }

  const port = await findFreePort();
  const proxy = createServer((client) => {
    const server = connect(Number(new URL(serverUrl).port), "127.0.0.1");
    relay(client, server);
    relay(server, client);
  });
  await once(proxy.listen(port, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${port}`,
    [Symbol.dispose]() {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
