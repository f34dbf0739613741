import { collectDefaultMetrics, Registry } from "prom-client";
import type { Config } from "../env.ts";

/** Each part of the server registers its own metrics here. */
export function createMetrics(config: Config): Registry {
  const register = new Registry();
  // These sample the event loop all the time, so only when someone can read them.
  if (config.METRICS_TOKEN) collectDefaultMetrics({ register });
  return register;
}
