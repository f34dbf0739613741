import { onTestFinished } from "vitest";
import { createLifecycle } from "../core/lifecycle.ts";
import { createLogger } from "../core/logger.ts";
import { connectDatabase, type Database } from "../db/database.ts";
import { readConfig } from "../env.ts";

/** The `db` that a feature gets, without a server, until the running test ends. */
export function connectTestDatabase(env: Record<string, string>): Database {
  const config = readConfig({ NODE_ENV: "test", AUTH_SECRET: "unused", LOG_LEVEL: "silent", ...env });
  const log = createLogger(config);
  const lifecycle = createLifecycle(log);
  onTestFinished(() => lifecycle.stop());
  return connectDatabase(config, log, lifecycle);
}
