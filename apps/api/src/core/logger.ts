import { DrizzleQueryError } from "drizzle-orm";
import { type DestinationStream, type Logger, pino } from "pino";
import type { Config } from "../env.ts";

export type { Logger };

type ErrorDescription = { message: string; code?: unknown; query?: string; stack?: string };

/** Only chosen fields: errors of the database and of Redis carry the values sent, which may be secret. */
export function describeError(error: unknown): ErrorDescription {
  if (error instanceof DrizzleQueryError) return { ...describeError(error.cause), query: error.query };
  if (!(error instanceof Error)) return { message: String(error) };
  return { message: error.message, code: "code" in error ? error.code : undefined, stack: error.stack };
}

export function createLogger(config: Config, stream?: DestinationStream): Logger {
  return pino({ level: config.LOG_LEVEL, serializers: { err: describeError } }, stream);
}
