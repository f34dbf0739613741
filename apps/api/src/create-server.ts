import type { Config } from "./env.ts";
import { createFeatures } from "./features/index.ts";
import type { Outputs } from "./platform.ts";
import { type Extra, type Server, serve } from "./serve.ts";

export type { Extra, Server };

/** The API: the machinery, serving this project's features. */
export function createServer(config: Config, outputs?: Outputs, extra?: Extra): Promise<Server> {
  return serve(createFeatures, config, outputs, extra);
}
