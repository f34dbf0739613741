import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";

export type Balancer = AsyncDisposable & {
  /** Until disposed of, cuts each connection that is open now, just as `text` is about to reach its client. */
  cutBefore(text: string): Disposable;
};

/** Hands each connection to the next port that accepts it. It has no stickiness and no health checks. */
export async function startBalancer(port: number, nodePorts: number[]): Promise<Balancer> {
  const clients = new Map<Socket, { cutBefore?: string }>();
  let turn = 0;

  async function dial(): Promise<Socket | undefined> {
    const first = turn++ % nodePorts.length;
    for (const nodePort of [...nodePorts.slice(first), ...nodePorts.slice(0, first)]) {
      const node = connect({ port: nodePort, host: "127.0.0.1", noDelay: true });
      if (await once(node, "connect").catch(() => false)) return node;
    }
    return undefined;
  }

  async function forward(client: Socket): Promise<void> {
    const faults: { cutBefore?: string } = {};
    clients.set(client, faults);
    client.on("error", () => {}).on("close", () => clients.delete(client));

    const node = await dial();
    if (!node || client.destroyed) {
      node?.destroy();
      client.destroy();
      return;
    }
    client.on("close", () => node.destroy()).pipe(node);
    node.on("error", () => {}).on("close", () => client.end());
    node.on("data", (chunk: Buffer) => {
      if (faults.cutBefore && chunk.includes(faults.cutBefore)) client.destroy();
      else client.write(chunk);
    });
  }

  function arm(text: string | undefined): void {
    for (const faults of clients.values()) faults.cutBefore = text;
  }

  const server = createServer({ noDelay: true }, forward).listen(port, "127.0.0.1");
  await once(server, "listening");

  return {
    cutBefore(text) {
      arm(text);
      return { [Symbol.dispose]: () => arm(undefined) };
    },
    async [Symbol.asyncDispose]() {
      for (const client of clients.keys()) client.destroy();
      await server[Symbol.asyncDispose]();
    },
  };
}
