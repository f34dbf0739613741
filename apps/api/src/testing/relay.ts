import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { findFreePort } from "@repo/postgres";
import { onTestFinished } from "vitest";

export type Relay = {
  port: number;
  /** For later connections: the port on loopback that they go to, or the bytes that they get before they are closed. */
  target: number | Buffer;
  closeAll(): void;
};

/** Stands in for a provider's proxy, or for a host name that moves to another machine, until the test ends. */
export async function startRelay(target: number): Promise<Relay> {
  const sockets = new Set<Socket>();
  const relay: Relay = {
    port: await findFreePort(),
    target,
    closeAll() {
      for (const socket of sockets) socket.destroy();
    },
  };

  const server = createServer((client) => {
    const { target } = relay;
    sockets.add(client.on("error", () => {}));
    if (typeof target !== "number") return client.once("data", () => client.end(target));
    const upstream = connect(target, "127.0.0.1").on("error", () => client.destroy());
    client.on("close", () => upstream.destroy());
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(relay.port, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    relay.closeAll();
  });
  return relay;
}
