import { once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { type Contract, contract, defineContract, mergeContracts } from "@repo/models";
import { findFreePort } from "@repo/postgres";
import { readConfig } from "../env.ts";
import { createFeatures } from "../features/index.ts";
import type { Handlers } from "../handlers.ts";
import { createApp } from "../http/app.ts";
import { createPlatform, type Platform } from "../platform.ts";
import { serveSockets } from "../realtime/serve-sockets.ts";
import { type TestServer, testSecret } from "./test-server.ts";

type Options = {
  /** Served beside the application's own routes and events. */
  extra?: { contract: Contract; handlers: object };
  /** In place of the platform's own parts, such as `sendMail`. */
  replace?: Partial<Platform>;
};

export type SecondNode = AsyncDisposable & { url: string; platform: Platform };

/** Another API on a test server's database and log, for tests that need its platform or a made-up contract. */
export async function startSecondNode(server: TestServer, options: Options = {}): Promise<SecondNode> {
  const config = readConfig({
    NODE_ENV: "test",
    PORT: String(await findFreePort()),
    DATABASE_URL: server.databaseUrl,
    DATA_DIR: server.dataDir,
    AUTH_SECRET: testSecret,
    RATE_LIMITS: "off",
  });
  const logStream = { write: (line: string) => void server.logs.push(line) };
  const platform = { ...(await createPlatform(config, { logStream })), ...options.replace };
  const { authenticator, handlers } = createFeatures(platform);
  const served: Contract = mergeContracts({ contract, extra: options.extra?.contract ?? defineContract({}) });
  // The binders check at the start that nothing lacks a handler.
  const features = {
    authenticator,
    handlers: { ...handlers, ...options.extra?.handlers } as object as Handlers<Contract>,
  };

  const http = createServer(getRequestListener(createApp(platform, served, features).fetch));
  const sockets = serveSockets(http, platform, served, features);
  await platform.lifecycle.start();
  await once(http.listen(config.PORT), "listening");

  return {
    url: `http://localhost:${config.PORT}`,
    platform,
    async [Symbol.asyncDispose]() {
      await sockets.close();
      http.close().closeAllConnections();
      await platform.lifecycle.stop();
    },
  };
}
