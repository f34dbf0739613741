import { mergeConfig } from "vitest/config";
import config from "./vitest.config.ts";

// These need programs that a bare machine lacks: pgbouncer, redis-server and openssl.
export default mergeConfig(config, { test: { include: ["src/**/*.hosted.ts"] } });
