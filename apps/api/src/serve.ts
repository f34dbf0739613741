import { once } from "node:events";
import { createServer as createHttpServer, type Server as HttpServer } from "node:http";
import { Server as NetServer } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { type AppContract, contract as appContract, type Contract, mergeContracts } from "@repo/models";
import { skipsCertificateCheck } from "./db/connection-options.ts";
import { migrateDatabase } from "./db/migrate.ts";
import { checkPooler } from "./db/pooler.ts";
import type { Config } from "./env.ts";
import type { Features, Handlers } from "./handlers.ts";
import { createApp } from "./http/app.ts";
import type { Jobs } from "./jobs/jobs.ts";
import { createPlatform, type Outputs, type Platform } from "./platform.ts";
import { serveSockets } from "./realtime/serve-sockets.ts";

export type Server = { jobs: Jobs; close(): Promise<void> };

/** For tests of the framework: made-up routes and events, served beside the application's own. */
export type Extra = { contract?: Contract; createHandlers(platform: Platform): object };

/** Under the ten seconds that Docker waits between SIGTERM and SIGKILL. */
const shutdownMs = 8000;

/** Room for every client to reconnect at once. Beyond it, the system makes each wait a second or more. */
const backlog = 4096;

/** Migrates the database, builds every dependency once, and serves REST and sockets on one port. */
export async function serve(
  createFeatures: (platform: Platform) => Features<AppContract>,
  config: Config,
  outputs: Outputs = {},
  extra?: Extra,
): Promise<Server> {
  const contract: Contract = extra?.contract
    ? mergeContracts({ appContract, extra: extra.contract })
    : appContract;
  await migrateDatabase(config.DATABASE_URL, config);
  await checkPooler(config);
  const platform = await createPlatform(config, outputs, contract);
  const { jobs, lifecycle, log } = platform;

  try {
    const extraHandlers = extra?.createHandlers(platform);
    const { authenticator, handlers, withApiKeys } = createFeatures(platform);
    // `createFeatures` has matched its own with the contract, and the binders refuse to start if an extra is missing.
    const features = {
      authenticator: withApiKeys?.(authenticator) ?? authenticator,
      handlers: { ...handlers, ...extraHandlers } as object as Handlers<Contract>,
    };
    const http = createHttpServer(
      // Some clients offer HTTP/2 as an upgrade, and socket.io would hang up on them.
      { shouldUpgradeCallback: (request) => request.headers.upgrade?.toLowerCase() === "websocket" },
      getRequestListener(createApp(platform, contract, features).fetch),
    );
    // Longer than a proxy keeps an idle connection, or it would reuse one that is just being closed.
    http.keepAliveTimeout = 125_000;
    // The default of five minutes is too short for a large upload on a slow link.
    http.requestTimeout = 30 * 60_000;
    const sockets = serveSockets(http, platform, contract, features);

    if (skipsCertificateCheck(config)) {
      log.warn(
        "DATABASE_URL does not check the server's certificate. Use sslmode=verify-full, with DATABASE_CA.",
      );
    }
    await lifecycle.start();
    await listen(http, config.PORT);
    await jobs.start();
    log.info(`The API is at ${config.API_URL}`);

    async function shutDown(): Promise<void> {
      lifecycle.isStopping = true;
      const jobsStopped = jobs.stop(shutdownMs);
      // Only stops listening. `http.close` would also cut idle connections, just as a proxy sends on one.
      const closed = new Promise((resolve) => NetServer.prototype.close.call(http, resolve));
      const finished = sockets.close().then(() => closed);
      // Each answer now ends its connection, so a proxy's busy ones are gone before the first sweep.
      const sweep = setInterval(() => http.closeIdleConnections(), config.TRUST_PROXY > 0 ? 1000 : 50);
      const isLate = await Promise.race([
        finished.then(() => false),
        delay(shutdownMs, true, { ref: false }),
      ]);
      if (isLate) log.warn(`Cutting the connections that are still open after ${shutdownMs / 1000} seconds`);
      clearInterval(sweep);
      http.close().closeAllConnections();
      await jobsStopped;
      await lifecycle.stop();
      log.info("The API has stopped");
    }

    let closing: Promise<void> | undefined;
    return { jobs, close: () => (closing ??= shutDown()) };
  } catch (error) {
    await lifecycle.stop();
    throw error;
  }
}

async function listen(http: HttpServer, port: number): Promise<void> {
  await once(http.listen({ port, backlog }), "listening").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    throw new Error(`Port ${port} is in use. Stop the other program, or run with PORT=${port + 1}.`, {
      cause: error,
    });
  });
}
