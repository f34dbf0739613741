import { randomBytes } from "node:crypto";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Client, type ClientOptions, createClient } from "@repo/client";
import { findFreePort, type Postgres, startPostgres } from "@repo/postgres";
import { recordEvents } from "@repo/testing/record-events";
import pg from "pg";
import { type Balancer, startBalancer } from "./balancer.ts";
import { defineService, type Service } from "./service.ts";

type Node = Service & { url: string; countSockets(): Promise<number> };

export type Account = { id: string; token: string; email: string; password: string };

export type Cluster = AsyncDisposable & {
  nodes: [Node, Node];
  balancer: Balancer & { url: string };
  redis: Service;
  postgres: Postgres;
  /** Starts both nodes at once. */
  startNodes(): Promise<void>;
  signUp(): Promise<Account>;
  /** A connected client whose events are recorded, on a node or on the balancer. */
  connect(account: { token: string }, to: { url: string }, options?: Partial<ClientOptions>): Promise<Client>;
  /** A database connection of the test's own. */
  openDatabase(): Promise<pg.Client>;
};

const main = join(import.meta.dirname, "../../../../../apps/api/src/main.ts");
const metricsToken = "a-token-that-only-the-tests-use";

/** Postgres, Redis and a balancer, running, and two API processes with production settings, not started yet. */
export async function prepareCluster(env: Record<string, string> = {}): Promise<Cluster> {
  await using setUp = new AsyncDisposableStack();
  const dataDir = setUp.use(await mkdtempDisposable(join(tmpdir(), "cluster-"))).path;
  const postgres = setUp.use(await startPostgres());

  const redisPort = await findFreePort();
  const args = ["--port", `${redisPort}`, "--bind", "127.0.0.1", "--save", "", "--dir", dataDir];
  const redis = setUp.use(defineService({ command: "redis-server", args, port: redisPort }));
  await redis.start();

  const [port, portA, portB] = await Promise.all([findFreePort(), findFreePort(), findFreePort()]);
  const balancer = { ...setUp.use(await startBalancer(port, [portA, portB])), url: urlOf(port) };
  const settings = {
    NODE_ENV: "production",
    API_URL: balancer.url,
    DATABASE_URL: postgres.url,
    REDIS_URL: `redis://127.0.0.1:${redisPort}`,
    AUTH_SECRET: randomBytes(32).toString("base64url"),
    DATA_DIR: dataDir,
    METRICS_TOKEN: metricsToken,
    LOG_LEVEL: "warn",
    ...env,
  };

  function defineNode(port: number): Node {
    const program = { command: process.execPath, args: [main], port, env: { ...settings, PORT: `${port}` } };
    return { ...setUp.use(defineService(program)), url: urlOf(port), countSockets: () => countSockets(port) };
  }
  const nodes: [Node, Node] = [defineNode(portA), defineNode(portB)];
  const cleanup = setUp.move();

  return {
    nodes,
    balancer,
    redis,
    postgres,
    startNodes: async () => void (await Promise.all(nodes.map((node) => node.start()))),

    async signUp() {
      const username = `user_${randomBytes(5).toString("hex")}`;
      const credentials = { email: `${username}@example.com`, password: "correct horse battery" };
      const { api } = createClient({ url: balancer.url });
      const { token, user } = await api.signUp({ ...credentials, username, name: username });
      return { ...credentials, id: user.id, token };
    },

    async connect({ token }, { url }, options) {
      const client = createClient({ url, token, ...options });
      cleanup.defer(client.socket.disconnect);
      recordEvents(client.socket);
      await client.socket.connect();
      return client;
    },

    async openDatabase() {
      const database = new pg.Client(postgres.url);
      await database.connect();
      return cleanup.adopt(database, () => database.end());
    },

    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}

export async function startCluster(env?: Record<string, string>): Promise<Cluster> {
  await using setUp = new AsyncDisposableStack();
  const cluster = setUp.use(await prepareCluster(env));
  await cluster.startNodes();
  setUp.move();
  return cluster;
}

async function countSockets(port: number): Promise<number> {
  const response = await fetch(`${urlOf(port)}/metrics`, {
    headers: { authorization: `Bearer ${metricsToken}` },
  });
  return Number((await response.text()).match(/^socket_connections (\d+)/m)?.[1]);
}

const urlOf = (port: number): string => `http://127.0.0.1:${port}`;
