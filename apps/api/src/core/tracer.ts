import type { Config } from "../env.ts";
import type { Lifecycle } from "./lifecycle.ts";
import type { Logger } from "./logger.ts";

export type SpanEnding = {
  /** From a small set, such as a route's pattern. */
  name: string;
  attributes: Record<string, string | number | undefined>;
  /** A code, never a message, which might quote what somebody typed. */
  errorType?: string;
};

export type Span = {
  traceId: string;
  /** The W3C header by which other work continues this trace. */
  traceparent: string;
  /** Records a statement that has just ended. `startedAt` is from `performance.now()`. */
  addStatement(startedAt: number, ending: SpanEnding): void;
  end(ending: SpanEnding): void;
};

export type Tracer = { start(kind: "server" | "consumer", traceparent?: string): Span };

/** The SDK is loaded only if there is somewhere to send traces. */
export async function createTracer(
  config: Config,
  log: Logger,
  lifecycle: Lifecycle,
): Promise<Tracer | undefined> {
  const endpoint = config.OTEL_EXPORTER_OTLP_ENDPOINT;
  if (!endpoint) return undefined;
  const { startOpenTelemetry } = await import("./open-telemetry.ts");
  return startOpenTelemetry(endpoint, config, log, lifecycle);
}
