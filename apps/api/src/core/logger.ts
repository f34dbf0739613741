import { DrizzleQueryError } from "drizzle-orm";
import { type DestinationStream, type Logger, pino } from "pino";
import type { Config } from "../env.ts";
import { currentInput } from "./activity.ts";
import { hideInput, hideLiterals, hideQuoted } from "./hide-values.ts";

export type { Logger };

type ErrorDescription = { message: string; code?: unknown; query?: string; stack?: string };

/** Postgres's codes for a value that it cannot read or store, and for bad syntax. */
const badValueCodes = /^(22...|42601)$/;

/** Only chosen fields: errors of the database and of Redis carry the values sent, which may be secret. */
export function describeError(error: unknown): ErrorDescription {
  if (error instanceof DrizzleQueryError)
    return { ...describeError(error.cause), query: hideLiterals(error.query) };
  const input = currentInput();
  if (!(error instanceof Error)) return { message: hideInput(String(error), input) };

  const code = "code" in error ? error.code : undefined;
  const quotesValue = error instanceof SyntaxError || badValueCodes.test(String(code));
  const message = hideInput(quotesValue ? hideQuoted(error.message) : error.message, input);
  return { message, code, stack: error.stack?.replace(error.message, () => message) };
}

/** Standard output, with one system call for all the lines of a turn of the event loop. */
function writeInBatches(): DestinationStream {
  const output = pino.destination({ sync: true });
  let waiting = "";
  function flush(): void {
    if (waiting) output.write(waiting);
    waiting = "";
  }
  process.on("exit", flush);

  return {
    write(line) {
      if (!waiting) setImmediate(flush);
      waiting += line;
    },
  };
}

export function createLogger(config: Config, stream: DestinationStream = writeInBatches()): Logger {
  return pino({ level: config.LOG_LEVEL, serializers: { err: describeError } }, stream);
}
